import path from 'node:path';
import { readRunnerSetup, type Runner } from '../project/runner-setup.ts';
import { snapshotPathOf } from '../store/snapshot-file.ts';
import { RUNNERS } from './runners.ts';

const asked = new Map<string, string>();

/** By test, the absolute path of the file in which the runner keeps its snapshots. */
export async function snapshotFilesOf(
  root: string,
  runner: Runner,
  tests: string[],
): Promise<Map<string, string>> {
  const setup = readRunnerSetup(root, runner);
  const absolute = (file: string): string => path.resolve(root, file);
  const unknown = RUNNERS[runner].movesSnapshots.test(setup.config + setup.script)
    ? tests.map(absolute).filter((test) => !asked.has(test))
    : [];
  if (unknown.length > 0) {
    const files = await RUNNERS[runner].askSnapshotFiles(root, setup, unknown);
    for (const [index, test] of unknown.entries())
      asked.set(test, path.resolve(setup.cwd, files[index]!));
  }
  return new Map(
    tests.map((test) => [test, asked.get(absolute(test)) ?? absolute(snapshotPathOf(test))]),
  );
}
