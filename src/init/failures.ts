import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { runQuietly } from '../generate/run-quietly.ts';
import { snapshotFileOf } from '../generate/snapshot-files.ts';
import { hunksBetween } from '../model/line-changes.ts';
import type { SnapshotMode } from '../runners/report.ts';
import { RUNNERS } from '../runners/runners.ts';
import { readSnapshots } from '../store/snapshot-file.ts';

/** A written test file that fails: whole, or in one case of one component. */
export interface Failure {
  test: string;
  component?: string;
  title?: string;
  kind: 'load' | 'render' | 'unsteady' | 'types';
  message: string;
  /** The first line that the stored snapshot has, and what stood there this time. */
  difference?: [string, string];
  /** It took a snapshot, which is not stored or differs. */
  isMismatch?: boolean;
}

export interface TestRun {
  failures: Failure[];
  /** The runner failed, or passed over tests, and names no test as the cause. */
  problem?: string;
  passedTests: number;
  /** The files that passed whole. */
  green: string[];
  /** The components of which some test ran, as `test#Name`. */
  ran: string[];
}

const MAX_SHOWN = 80;
const OTHER_ZONE = 'Pacific/Auckland';

function differenceOf(
  job: Job,
  test: string,
  mismatch?: { name: string; actual: string },
): Failure['difference'] {
  const stored =
    mismatch &&
    readSnapshots(path.resolve(job.root, snapshotFileOf(job, test)))?.snapshots.get(mismatch.name);
  if (stored === undefined) return undefined;
  const [hunk] = hunksBetween(stored.trim().split('\n'), mismatch!.actual.trim().split('\n'));
  const firstOf = (lines: string[]): string => lines[0]?.trim().slice(0, MAX_SHOWN) ?? '';
  return hunk && [firstOf(hunk.removed), firstOf(hunk.added)];
}

/** Stores the missing snapshots of these tests, or compares all in another order and time zone. */
export async function runAndList(
  job: Job,
  tests: string[],
  mode: SnapshotMode,
  moreArgs: string[] = [],
): Promise<TestRun> {
  const isCheck = mode === 'compare';
  const { passed, results, printed } = await runQuietly(job, tests, {
    verb: isCheck ? 'Checking' : 'Storing',
    mode,
    args: [...(isCheck ? RUNNERS[job.toolchain.runner].shuffle(job.root) : []), ...moreArgs],
    env: isCheck ? { CI: 'true', TZ: OTHER_ZONE } : {},
  });
  const kind = isCheck ? 'unsteady' : 'render';
  const failures = results.flatMap(
    ({ file: test, error, strayErrors, tests: cases }): Failure[] => [
      ...(error === undefined ? [] : [{ test, kind: 'load' as const, message: error }]),
      ...cases.flatMap(({ suite: component, title, error: message, mismatches }): Failure[] =>
        message === undefined
          ? []
          : [
              {
                test,
                component,
                title,
                kind,
                message,
                isMismatch: mismatches.length > 0,
                difference: differenceOf(job, test, mismatches[0]),
              },
            ],
      ),
      ...strayErrors.map((message): Failure => ({ test, kind, message })),
    ],
  );
  // A runner also fails for a snapshot that no test takes, which is for the review.
  const isUnexplained =
    (!passed && failures.length === 0 && !/obsolete/i.test(printed)) ||
    tests.some((test) => !results.some(({ file }) => file === test));
  return {
    failures,
    problem: isUnexplained
      ? printed
          .replace(/^Serialized Error:[^]*?^\}/gm, '')
          .trim()
          .slice(-3000)
      : undefined,
    green: results
      .filter(({ file, isGreen }) => isGreen && !failures.some(({ test }) => test === file))
      .map(({ file }) => file),
    ran: results.flatMap(({ file, tests: cases }) => cases.map(({ suite }) => `${file}#${suite}`)),
    passedTests: results
      .flatMap((result) => result.tests)
      .filter(({ error }) => error === undefined).length,
  };
}
