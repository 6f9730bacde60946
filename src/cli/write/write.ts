import { findSources, type Sources } from '../find-sources.ts';
import type { SharedFlags } from '../flags.ts';
import { withJob, type Job } from '../job.ts';
import type { OutputFlags } from './output.ts';
import { exitCodeOf, type Report } from './report.ts';
import { runTests } from './run-tests.ts';
import { section, summaryOf } from './summary.ts';
import { writeTests } from './write-tests.ts';
import { printable } from '../terminal-text.ts';
import { snapshotNotices } from './snapshot-notices.ts';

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
    if (!flags.json) console.log(summaryOf(report, flags));
    const passes = !flags.run || runTests(job, report);
    const later = (flags.run ? report.files : []).flatMap((file) => {
      const notices = snapshotNotices(job.root, file);
      file.notices = [...file.notices, ...notices];
      return notices.map((notice) => `${file.source}: ${notice}`);
    });
    if (flags.json) console.log(JSON.stringify(report, null, 2));
    else if (later.length > 0)
      console.log(printable(section('These tests check little:', later).join('\n')));
    return passes ? exitCodeOf(report, flags.check) : 1;
  });
