import { findSources, type Sources } from '../find-sources.ts';
import type { SharedFlags } from '../flags.ts';
import { withJob, type Job } from '../job.ts';
import type { OutputFlags } from './output.ts';
import { exitCodeOf, type Report } from './report.ts';
import { runTests } from './run-tests.ts';
import { summaryOf } from './summary.ts';
import { writeTests } from './write-tests.ts';

export interface WriteFlags extends SharedFlags, OutputFlags {
  run?: boolean;
  tune?: boolean;
  watch?: boolean;
}

async function writeTunedTests(job: Job, sources: Sources, flags: WriteFlags): Promise<Report> {
  const { tune } = await import('../tune/tune.ts');
  const addFindings = await tune(job, sources.components, flags);
  // Tuning has done the choosing afresh, and stored the result.
  return addFindings(await writeTests(job, sources, { ...flags, refresh: false }));
}

/** The main job. Resolves to the exit code. */
export const write = (globs: string[], flags: WriteFlags): Promise<number> =>
  withJob(flags, async (job) => {
    const sources = findSources(job, globs);
    const report = await (flags.tune ? writeTunedTests : writeTests)(job, sources, flags);
    job.reader.close();
    console.log(flags.json ? JSON.stringify(report, null, 2) : summaryOf(report, flags));
    const passes = !flags.run || runTests(job, report);
    return passes ? exitCodeOf(report, flags.check) : 1;
  });
