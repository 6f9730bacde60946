import path from 'node:path';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { movesSnapshots, snapshotFilesOf } from '../runners/snapshot-files.ts';
import { PICTURES_FOLDER } from '../store/baseline-name.ts';
import { listCaseFiles } from '../store/case-file.ts';
import { filesBelow } from '../store/files-below.ts';
import { snapshotPathOf } from '../store/snapshot-file.ts';
import type { Job } from './job.ts';
import { isBelowSourceRoot, testPathOf } from './write/test-path.ts';

const elsewhere = new WeakMap<Job, Map<string, string> | undefined>();

/** Whether only the runner can tell where the snapshots are, which runs its config. */
export function hasCustomSnapshotPaths(job: Job): boolean {
  if (!elsewhere.has(job))
    elsewhere.set(job, movesSnapshots(job.root, job.toolchain.runner) ? new Map() : undefined);
  return elsewhere.get(job) !== undefined;
}

/** Asking takes a second or two, so it covers every test that may come up. */
function ask(job: Job, tests: string[]): Map<string, string> {
  const { root, toolchain, reader } = job;
  const { tests: present, sources } = reader.cache.disk.listing();
  const written = [...sources, ...listCaseFiles(root)]
    .filter((source) => isBelowSourceRoot(job, source))
    .map((source) => testPathOf(job, source));
  const known = elsewhere.get(job)!;
  const all = [...new Set([...tests, ...present, ...written])];
  for (const [test, file] of snapshotFilesOf(root, toolchain.runner, all))
    known.set(test, relativeTo(root, file));
  return known;
}

/** The file, from the project root, in which the runner keeps a test's snapshots. */
export const snapshotFileOf = (job: Job, test: string): string =>
  hasCustomSnapshotPaths(job)
    ? (elsewhere.get(job)!.get(test) ?? ask(job, [test]).get(test)!)
    : snapshotPathOf(test);

/** The tests below the tests root that a snapshot file may be named after. */
function possibleTestsOf({ settings: { testsRoot, suffix } }: Job, file: string): string[] {
  const folders = file.split('/');
  const stem = folders.pop()!.replace(/(\.snap|\.[jt]sx)+$/, '');
  const name = stem.endsWith(suffix) ? stem : stem + suffix;
  return [folders, folders.slice(0, -1)].flatMap((own) =>
    [...own.keys(), own.length].flatMap((from) =>
      ['.tsx', '.jsx'].map((end) => path.posix.join(testsRoot, ...own.slice(from), name + end)),
    ),
  );
}

/** The snapshot files of the tests root whose test is gone. Both are from the project root. */
export function orphanedFilesOf(job: Job): { test: string; file: string }[] {
  const { root, settings } = job;
  const below = (folder: string, pattern: RegExp): string[] =>
    filesBelow(path.resolve(root, folder), ['node_modules', '.git', PICTURES_FOLDER])
      .map((file) => relativeTo(root, file))
      .filter((file) => pattern.test(file));
  const exists = (test: string): boolean => isFile(path.resolve(root, test));
  if (!hasCustomSnapshotPaths(job))
    return below(settings.testsRoot, /(^|\/)__snapshots__\/[^/]+\.[jt]sx\.snap$/)
      .map((file) => ({ file, test: path.posix.join(file, '../..', path.basename(file, '.snap')) }))
      .filter(({ test }) => !exists(test));
  const files = below('.', /\.snap(\.[jt]sx)?$/);
  const known = [
    ...ask(
      job,
      files.flatMap((file) => possibleTestsOf(job, file)),
    ),
  ];
  return files.flatMap((file) => {
    const tests = known.flatMap(([test, own]) => (own === file ? [test] : []));
    const [test] = possibleTestsOf(job, file).filter((each) => tests.includes(each));
    return test === undefined || tests.some(exists) ? [] : [{ test, file }];
  });
}
