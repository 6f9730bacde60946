import { Command } from 'commander';
import type { Job, SharedFlags } from '../../generate/job.ts';
import { summaryOf } from '../print/fuzz-summary.ts';
import { print } from '../print/terminal-text.ts';
import { runJob } from '../run-job.ts';

async function fuzz(job: Job, globs: string[], flags: SharedFlags): Promise<number> {
  const report = await (await import('../../tune/fuzz/fuzz.ts')).fuzz(job, globs);
  print(flags, report, () => summaryOf(report));
  const isClean = report.files.every(
    ({ error, components }) => !error && components.every(({ findings }) => findings.length === 0),
  );
  return isClean ? 0 : 1;
}

export function fuzzCommand(): Command {
  return new Command('fuzz')
    .description('search for type-correct props that crash a component, and shrink them')
    .argument('[globs...]', 'component files, quoted or expanded by the shell')
    .action(runJob(fuzz));
}
