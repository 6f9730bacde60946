import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { runQuietly } from '../generate/run-quietly.ts';
import { versionOf } from '../project/installed.ts';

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
  /** The files that passed whole. */
  green: string[];
}

/** How Vitest blames an error outside any test, which its report leaves out. */
const STRAY_ERROR = /⎯\n(.*Error.*)\n(?:(?!⎯⎯).*\n)*?This error originated in "([^"]+)"/g;

function argsFor({ root, toolchain }: Job, mode: 'store' | 'compare'): string[] {
  if (toolchain.runner === 'vitest')
    return mode === 'store' ? ['--update'] : ['--sequence.shuffle'];
  const [major = 0, minor = 0] = (versionOf(root, 'jest') ?? '').split('.').map(Number);
  const shuffle = major > 29 || (major === 29 && minor >= 5) ? ['--randomize'] : [];
  return mode === 'store' ? ['--updateSnapshot', '--ci=false'] : ['--ci', ...shuffle];
}

/** Stores the snapshots of these tests, or compares them in another order and time zone. */
export async function runAndList(
  job: Job,
  tests: string[],
  mode: 'store' | 'compare',
  moreArgs: string[] = [],
): Promise<TestRun> {
  const { root } = job;
  const { passed, results, printed } = await runQuietly(job, tests, {
    verb: mode === 'store' ? 'Storing' : 'Checking',
    args: [...argsFor(job, mode), ...moreArgs],
    env: mode === 'compare' ? { CI: 'true', TZ: 'Pacific/Auckland' } : {},
  });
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
    green: results
      .filter(({ file, isGreen }) => isGreen && !failures.some(({ test }) => test === file))
      .map(({ file }) => file),
    passedTests: results
      .flatMap((result) => result.tests)
      .filter(({ error }) => error === undefined).length,
  };
}
