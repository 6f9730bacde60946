import { globSync } from 'glob';
import { withoutCoverage } from '../project/runner-command.ts';
import { runTests, type RunOptions, type TestFileResult } from '../runners/run-tests.ts';
import { removeFile } from '../store/write-file.ts';
import type { Job } from './job.ts';

/** In a browser, Vitest photographs each failure, and no flag stops that in a config's projects. */
function watchScreenshots({ root, toolchain }: Job): () => void {
  const globs = toolchain.isInBrowser
    ? ['.vitest{-,/}attachments/*.png', '**/*.{tsx,jsx}/*.png']
    : [];
  const list = (): string[] =>
    globSync(globs, { cwd: root, absolute: true, ignore: '**/node_modules/**' });
  const before = new Set(list());
  return () => {
    for (const file of list()) if (!before.has(file)) removeFile(root, file);
  };
}

/** Runs tests with progress in place of the runner's output, which it gives as `printed`. */
export async function runQuietly(
  job: Job,
  tests: string[],
  { verb, args = [], ...options }: Omit<RunOptions, 'output'> & { verb: string },
): Promise<{ passed: boolean; results: TestFileResult[]; printed: string }> {
  const {
    root,
    toolchain: { runner },
  } = job;
  const progress = job.startProgress(verb, tests.length, { isSlow: true });
  const waiting = new Set(tests);
  let printed = '';
  const output = (text: string): void => {
    printed += text;
    for (const test of waiting)
      if (text.includes(test) && waiting.delete(test)) progress.step(test);
  };
  const removeScreenshots = watchScreenshots(job);
  const outcome = await runTests(root, runner, tests, {
    ...options,
    args: [...args, ...withoutCoverage(root, runner)],
    output,
  }).finally(() => progress.end());
  removeScreenshots();
  return { ...outcome, printed };
}
