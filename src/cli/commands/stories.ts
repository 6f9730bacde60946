import { Command, Option } from 'commander';
import type { Job } from '../../generate/job.ts';
import { exitCodeOf } from '../../generate/write/report.ts';
import type { StoriesFlags } from '../../stories/stories.ts';
import { print } from '../print/terminal-text.ts';
import { summaryOf } from '../print/write-summary.ts';
import { runJob } from '../run-job.ts';

async function stories(job: Job, globs: string[], flags: StoriesFlags): Promise<number> {
  const report = await (await import('../../stories/stories.ts')).writeStories(job, globs, flags);
  print(flags, report, () => summaryOf(report, { ...flags, noun: 'stories file' }));
  return exitCodeOf(report, flags.check);
}

export function storiesCommand(): Command {
  return new Command('stories')
    .description('write a Storybook file beside each component, with a story for each case')
    .argument('[globs...]', 'component files, quoted or expanded by the shell')
    .addOption(
      new Option('--check', 'write nothing; exit with 1 if anything is out of date').conflicts(
        'force',
      ),
    )
    .option('--refresh', 'choose cases afresh, in place of the kept ones')
    .option('--force', 'replace written stories that were edited by hand')
    .action(runJob(stories));
}
