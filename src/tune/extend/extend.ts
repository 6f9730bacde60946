import path from 'node:path';
import { collect, type CollectedSuite } from '../../generate/collect.ts';
import { saveCases } from '../../generate/follow/carry.ts';
import type { Job } from '../../generate/job.ts';
import { snapshotFileOf } from '../../generate/snapshot-files.ts';
import { reportOn } from '../../generate/write/report.ts';
import { testPathOf } from '../../generate/write/test-path.ts';
import { exportKeyOf } from '../../model/component.ts';
import { readCaseFile } from '../../store/case-file.ts';
import { readText } from '../../store/read-text.ts';
import { briefly } from '../print-example.ts';
import { inRunnerProcesses, markedSources } from '../probe/in-runner-processes.ts';
import { isLineOf, tuneSuite } from '../tune-suite.ts';
import { newConditionsOf } from './conditions.ts';
import { type Edited, extendSuite } from './extend-suite.ts';
import { newlyTuned } from './newly-tuned.ts';

export interface Extended {
  /** The sources whose cases were rendered. */
  replayed: string[];
  /** The new components of which no candidate renders. */
  unrendered: { source: string; component: string; cause: string }[];
}

export interface Extending {
  /** A source's text when its snapshots were stored, if that is known. */
  earlierTextOf: (source: string) => string | undefined;
  /** Their tests have run, and shown that the cases no longer fit. */
  isSuspect?: boolean;
}

function newLinesOf(
  { root }: Job,
  source: string,
  earlier: string | undefined,
): Edited['isNewLine'] {
  const [before, now] = [earlier, readText(path.resolve(root, source))].map((text) =>
    text?.split('\n').map((line) => line.trim()),
  );
  return (line) => !before?.includes(now![line - 1]!);
}

/** Adds cases and steps for what is new in files that have snapshots, and tunes the components that are new in them. */
export async function extend(
  job: Job,
  sources: string[],
  { earlierTextOf, isSuspect = false }: Extending,
): Promise<Extended> {
  const marked = markedSources(job, sources);
  const items: (Edited & { source: string; suites: CollectedSuite[] })[] = [];
  // A file that cannot be read is left for the writing of tests to report.
  for (const source of sources)
    await reportOn(source, async () => {
      const stored = readText(path.resolve(job.root, snapshotFileOf(job, testPathOf(job, source))));
      if (stored === undefined) return;
      const before = readCaseFile(job.root, source) ?? {};
      const collected = collect(job, source);
      const isNewLine = newLinesOf(job, source, earlierTextOf(source));
      const marks = marked.get(source)?.marks ?? [];
      // An edit of markup alone needs no new case, and its test shows all that there is to see.
      const hasNewCode = (suite: CollectedSuite): boolean =>
        newConditionsOf(suite, collected, marks).length > 0 ||
        marks.some(
          ({ kind, line }) =>
            !/^(value|element)$/.test(kind) && isNewLine(line) && isLineOf(suite, collected, line),
        );
      const suites = collected.suites.filter((suite) =>
        suite.kept.tuning ? isSuspect || hasNewCode(suite) : !before[exportKeyOf(suite.component)],
      );
      if (suites.length > 0) items.push({ source, stored, collected, isNewLine, suites });
    });
  const components = items.flatMap(({ suites }) => suites.map(({ component }) => component));
  const replayed = items.map(({ source }) => source);
  const unrendered: Extended['unrendered'] = [];
  await inRunnerProcesses(
    job,
    items,
    {
      verb: 'Looking for new cases in',
      marked: new Map([...marked].filter(([file]) => replayed.includes(file))),
    },
    async (item, runner) => {
      const { source, collected } = item;
      const tuner = { job, runner, components };
      const caseFile = { ...collected.caseFile };
      for (const suite of item.suites) {
        const key = exportKeyOf(suite.component);
        if (suite.kept.tuning) {
          caseFile[key] = await extendSuite(tuner, item, suite);
          continue;
        }
        const { kept, failures } = await tuneSuite(tuner, collected, suite);
        if (kept) caseFile[key] = await newlyTuned(kept, suite, collected, runner);
        else if (failures[0]) {
          delete caseFile[key];
          unrendered.push({
            source,
            component: suite.component.name,
            cause: briefly(failures[0].cause),
          });
        }
      }
      saveCases(job, collected, caseFile);
    },
  );
  return { replayed, unrendered };
}
