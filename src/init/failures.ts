import path from 'node:path';
import { globSync } from 'glob';
import type { Job } from '../generate/job.ts';
import { versionOf } from '../project/installed.ts';
import { runTests } from '../project/run-tests.ts';
import { withoutCoverage } from '../project/runner-command.ts';
import { removeFile } from '../store/write-file.ts';

/** A written test file that fails: whole, or in one case of one component. */
export interface Failure {
  test: string;
  component?: string;
  title?: string;
  kind: 'load' | 'render' | 'unsteady' | 'types';
  message: string;
}

export interface TestRun {
  failures: Failure[];
  /** The runner failed, or passed over tests, and names no test as the cause. */
  problem?: string;
  passedTests: number;
}

/** How Vitest blames an error outside any test, which its report leaves out. */
const STRAY_ERROR = /⎯\n(.*Error.*)\n(?:(?!⎯⎯).*\n)*?This error originated in "([^"]+)"/g;

function argsFor({ root, toolchain }: Job, mode: 'store' | 'compare'): string[] {
  if (toolchain.runner === 'vitest')
    return [
      ...(mode === 'store' ? ['--update'] : ['--sequence.shuffle']),
      ...withoutCoverage(root, 'vitest'),
    ];
  const [major = 0, minor = 0] = (versionOf(root, 'jest') ?? '').split('.').map(Number);
  const shuffle = major > 29 || (major === 29 && minor >= 5) ? ['--randomize'] : [];
  return [
    ...(mode === 'store' ? ['--updateSnapshot', '--ci=false'] : ['--ci', ...shuffle]),
    ...withoutCoverage(root, 'jest'),
    '--forceExit',
  ];
}

/** In a browser, Vitest photographs each failure, and no flag stops that in a config's projects. */
function watchScreenshots({ root, toolchain }: Job): () => void {
  const globs = toolchain.isInBrowser ? ['.vitest-attachments/*.png', '**/*.{tsx,jsx}/*.png'] : [];
  const list = (): string[] =>
    globSync(globs, { cwd: root, absolute: true, ignore: '**/node_modules/**' });
  const before = new Set(list());
  return () => {
    for (const file of list()) if (!before.has(file)) removeFile(root, file);
  };
}

/** Stores the snapshots of these tests, or compares them in another order and time zone. */
export async function runAndList(
  job: Job,
  tests: string[],
  mode: 'store' | 'compare',
): Promise<TestRun> {
  const { root, toolchain } = job;
  const progress = job.startProgress(mode === 'store' ? 'Storing' : 'Checking', tests.length, {
    isSlow: true,
  });
  const waiting = new Set(tests);
  let printed = '';
  const output = (text: string): void => {
    printed += text;
    for (const test of waiting)
      if (text.includes(test) && waiting.delete(test)) progress.step(test);
  };
  const env: Record<string, string> =
    mode === 'compare' ? { CI: 'true', TZ: 'Pacific/Auckland' } : {};
  const removeScreenshots = watchScreenshots(job);
  const { passed, results } = await runTests(root, toolchain.runner, tests, {
    args: argsFor(job, mode),
    env,
    output,
  }).finally(() => progress.end());
  removeScreenshots();
  const kind = mode === 'store' ? 'render' : 'unsteady';
  // In a browser, the report says only that the import failed.
  const causeOf = (error: string): string =>
    printed.split(`${error}\nCaused by: `)[1]?.split('\n')[0] ?? error;
  const failures = results.flatMap(({ file: test, error, tests: cases }): Failure[] =>
    error === undefined
      ? cases.flatMap(({ suite: component, title, error: message }) =>
          message === undefined ? [] : [{ test, component, title, kind, message }],
        )
      : [{ test, kind: 'load', message: causeOf(error) }],
  );
  for (const [, message, file] of printed.matchAll(STRAY_ERROR)) {
    const test = tests.find((each) =>
      path.resolve(root, each).replaceAll(path.sep, '/').endsWith(file!),
    );
    if (test) failures.push({ test, kind, message: message! });
  }
  const isUnexplained =
    (!passed && failures.length === 0) ||
    tests.some((test) => !results.some(({ file }) => file === test));
  return {
    failures,
    problem: isUnexplained
      ? printed
          .replace(/^Serialized Error:[^]*?^\}/gm, '')
          .trim()
          .slice(-3000)
      : undefined,
    passedTests: results
      .flatMap((result) => result.tests)
      .filter(({ error }) => error === undefined).length,
  };
}
