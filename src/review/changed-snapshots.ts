import path from 'node:path';
import { isWrittenTest } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import { runQuietly } from '../generate/run-quietly.ts';
import { isInOtherPackage } from '../generate/write/prune.ts';
import { passedOverProblem } from '../generate/write/run-tests.ts';
import { SnappifyError } from '../model/errors.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { RUNNERS } from '../runners/runners.ts';
import { snapshotFilesOf } from '../runners/snapshot-files.ts';
import { filesBelow } from '../store/files-below.ts';
import { HEADER } from '../store/header.ts';
import { readText } from '../store/read-text.ts';
import { readSnapshots, snapshotPathOf } from '../store/snapshot-file.ts';
import { editsBetween, type Edit } from './edits.ts';

/** A snapshot that differs from the stored one. */
export interface ChangedSnapshot {
  test: string;
  /** The absolute path of its snapshot file. */
  file: string;
  name: string;
  component: string;
  /** Absent where none is stored. */
  earlier?: string[];
  later: string[];
  edits: Edit[];
}

/** A test that fails for another reason than a changed snapshot. */
export interface OtherFailure {
  test: string;
  title?: string;
  message: string;
}

const linesOf = (text: string): string[] => text.replace(/^\n([^]*)\n$/, '$1').split('\n');

/** The project's tests that use Snappify: written ones, and those that call `snap` or `snapStories`. */
export function findTests({ root, settings, reader }: Job): string[] {
  const { tests, folders } = reader.cache.disk.listing();
  const inTestFolders = [
    settings.testsRoot,
    ...folders.filter((folder) => folder.endsWith('__tests__')),
  ]
    .flatMap((folder) => filesBelow(path.resolve(root, folder), ['node_modules', '.git']))
    .map((file) => relativeTo(root, file))
    .filter(
      (file) =>
        isWrittenTest(settings, file) ||
        (/__tests__\/.*\.[jt]sx?$/.test(file) && isFile(path.resolve(root, snapshotPathOf(file)))),
    );
  return [...new Set([...tests, ...inTestFolders])]
    .filter((file) => !isInOtherPackage(root, path.resolve(root, file)))
    .filter((file) =>
      /["']snappify(\/(storybook|jest-auto-snapshots))?["']/.test(
        readText(path.resolve(root, file)) ?? '',
      ),
    )
    .sort();
}

/** Runs the tests in the runner's CI mode, in which it stores nothing. */
export async function compareSnapshots(
  job: Job,
  tests: string[],
): Promise<{ changed: ChangedSnapshot[]; failures: OtherFailure[] }> {
  const { root, toolchain } = job;
  const { results, passed, printed } = await runQuietly(job, tests, {
    verb: 'Running',
    mode: 'compare',
    env: { CI: 'true' },
    args: RUNNERS[toolchain.runner].stopAfter(0),
  });
  const files = await snapshotFilesOf(root, toolchain.runner, tests);
  const failures = results.flatMap(
    ({ file: test, error, strayErrors, tests: own }): OtherFailure[] => [
      ...strayErrors.map((message) => ({ test, message })),
      ...(error === undefined ? [] : [{ test, message: error }]),
      ...own.flatMap(({ suite, title, error: message, mismatches }) =>
        message === undefined || mismatches.length > 0
          ? []
          : [{ test, title: `${suite ?? ''} ${title}`.trim(), message }],
      ),
    ],
  );
  const changed = results.flatMap(({ file: test, tests: own }) => {
    const [file, mismatches] = [files.get(test)!, own.flatMap((each) => each.mismatches)];
    const stored = readSnapshots(file)?.snapshots;
    const suites = own.flatMap(({ suite }) => suite ?? []).sort((a, b) => b.length - a.length);
    return [...new Map(mismatches.map(({ name, actual }) => [name, actual]))].map(
      ([name, actual]) => {
        const earlier = stored?.has(name) ? linesOf(stored.get(name)!) : undefined;
        const later = linesOf(actual);
        const component = suites.find((suite) => name.startsWith(suite)) ?? name;
        return { test, file, name, component, earlier, later, edits: editsBetween(earlier, later) };
      },
    );
  });
  // Vitest also fails for a snapshot that no test takes, which is no change to review.
  const isExplained = passed || changed.length + failures.length > 0 || /obsolete/i.test(printed);
  if (results.length === 0 || !isExplained) {
    throw new SnappifyError({
      cause: `${toolchain.runner} failed, or ran no test:\n\n${printed.trim().slice(-2000)}\n`,
      remedy: 'Mend that, then run again.',
    });
  }
  const written = tests.filter((test) => HEADER.test(readText(path.resolve(root, test)) ?? ''));
  const problem = passedOverProblem(job, written, results);
  if (problem) throw problem;
  return { changed, failures };
}
