import path from 'node:path';
import { collect } from '../../generate/collect.ts';
import { saveCases } from '../../generate/follow/carry.ts';
import type { Job } from '../../generate/job.ts';
import { exportKeyOf } from '../../model/component.ts';
import { readCaseFile } from '../../store/case-file.ts';
import { readText } from '../../store/read-text.ts';
import { snapshotPathOf } from '../../store/snapshot-file.ts';
import { inRunnerProcesses, markedSources } from '../probe/in-runner-processes.ts';
import { tuneSuite } from '../tune-suite.ts';
import { extendSuite } from './extend-suite.ts';

/**
 * Adds cases and steps for what is new in edited files, and tunes the components that are new in them.
 * `tests` gives each source's test.
 */
export async function extend(job: Job, tests: Map<string, string>): Promise<void> {
  const items = [...tests].flatMap(([source, test]) => {
    const stored = readText(path.resolve(job.root, snapshotPathOf(test))) ?? '';
    const before = readCaseFile(job.root, source) ?? {};
    const collected = collect(job, source);
    const suites = collected.suites.filter(
      ({ component, kept }) => kept.tuning ?? !before[exportKeyOf(component)],
    );
    return suites.length > 0 ? [{ source, stored, collected, suites }] : [];
  });
  const components = items.flatMap(({ suites }) => suites.map(({ component }) => component));
  const marked = markedSources(
    job,
    items.map(({ source }) => source),
  );
  await inRunnerProcesses(
    job,
    items,
    { verb: 'Looking for new cases in', marked },
    async ({ stored, collected, suites }, runner) => {
      const tuner = { job, runner, components };
      const caseFile = { ...collected.caseFile };
      for (const suite of suites) {
        const kept = suite.kept.tuning
          ? await extendSuite(tuner, collected, suite, stored)
          : (await tuneSuite(tuner, collected, suite)).kept;
        if (kept && kept.cases.length > 0) caseFile[exportKeyOf(suite.component)] = kept;
      }
      saveCases(job, collected, caseFile);
    },
  );
}
