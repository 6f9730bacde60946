import path from 'node:path';
import { readRunnerSetup, type Runner } from '../project/runner-setup.ts';
import { snapshotPathOf } from '../store/snapshot-file.ts';
import { RUNNERS } from './runners.ts';

const asked = new Map<string, string>();

export function movesSnapshots(root: string, runner: Runner): boolean {
  const { config, script } = readRunnerSetup(root, runner);
  return RUNNERS[runner].movesSnapshots.test(config + script);
}

/** By test, the absolute path of the file in which the runner keeps its snapshots. */
export function snapshotFilesOf(
  root: string,
  runner: Runner,
  tests: string[],
): Map<string, string> {
  const absolute = (file: string): string => path.resolve(root, file);
  const unknown = movesSnapshots(root, runner)
    ? tests.map(absolute).filter((test) => !asked.has(test))
    : [];
  if (unknown.length > 0) {
    const setup = readRunnerSetup(root, runner);
    const files = RUNNERS[runner].askSnapshotFiles(root, setup, unknown);
    for (const [index, test] of unknown.entries())
      asked.set(test, path.resolve(setup.cwd, files[index]!));
  }
  return new Map(
    tests.map((test) => [test, asked.get(absolute(test)) ?? absolute(snapshotPathOf(test))]),
  );
}
