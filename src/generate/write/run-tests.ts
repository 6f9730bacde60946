import { SnappifyError } from '../../model/errors.ts';
import { readRunnerSetup } from '../../project/runner-setup.ts';
import { scopeOf, writtenScopes } from '../../project/test-scope.ts';
import { runTests, type TestFileResult } from '../../runners/run-tests.ts';
import type { Job } from '../job.ts';
import type { OutputFlags } from './output.ts';
import type { FileReport } from './report.ts';

const REMEDY =
  'Run "npx --no-install snappify init", or pick a --testsRoot and --suffix that its config takes in.';

export const testsOf = (files: FileReport[]): string[] =>
  files.flatMap(({ output, status }) =>
    output !== undefined && status !== 'foreign' && status !== 'failed' ? [output] : [],
  );

const notTaken = ({ toolchain }: Job, [first, ...more]: string[]): string =>
  `${toolchain.runner} does not pick up ${first}${more.length > 0 ? ` and ${more.length} more` : ''}.`;

/** Says so where the text of the runner's config shows that it would pass over written tests. */
export function unseenTestsNotice(job: Job, files: FileReport[]): string[] {
  const scopes = writtenScopes(readRunnerSetup(job.root, job.toolchain.runner));
  const unseen = testsOf(files).filter((test) => scopes && !scopeOf(scopes, job.root, test));
  return unseen.length > 0 ? [`${notTaken(job, unseen)} ${REMEDY}`] : [];
}

/** The written tests that a change reaches, or all where none is asked about. Undefined if it reaches none. */
export function reachedTests(
  { reader }: Job,
  files: FileReport[],
  hasChanged?: (starts: string[]) => boolean,
): string[] | undefined {
  const tests = testsOf(files);
  if (!hasChanged) return tests;
  // The tests were written after the compiler had looked.
  reader.refresh();
  reader.expect(tests);
  const reached = tests.filter((test) => hasChanged([test]));
  return reached.length > 0 || tests.length === 0 ? reached : undefined;
}

/** Set where the runner left out some of these tests, which would then pass whatever happened. */
export function passedOverProblem(
  job: Job,
  tests: string[],
  results: TestFileResult[],
): SnappifyError | undefined {
  const unrun = tests.filter((test) => !results.some(({ file }) => file === test));
  return unrun.length > 0
    ? new SnappifyError({ cause: notTaken(job, unrun), remedy: REMEDY })
    : undefined;
}

/** Runs the written tests with the project's runner. A run of none does not pass. */
export async function runWrittenTests(
  job: Job,
  tests: string[],
  { check = false }: OutputFlags,
): Promise<{ passed: boolean; problem?: string }> {
  // With --json, standard output holds the report and nothing else.
  const output = job.flags.json ? 2 : 1;
  const isInCi = !['', 'false', '0'].includes(process.env.CI ?? '');
  const mode = check || isInCi ? 'compare' : 'add';
  const { passed, results } = await runTests(job.root, job.toolchain.runner, tests, {
    mode,
    output,
  });
  if (results.some((result) => result.tests.length > 0 || result.error !== undefined)) {
    const problem = passedOverProblem(job, tests, results);
    return problem ? { passed: false, problem: problem.message } : { passed };
  }
  const problem = new SnappifyError(
    tests.length === 0
      ? {
          cause: 'No test ran, since none was written.',
          remedy: 'Name files that export components.',
        }
      : {
          cause: `No test ran: ${job.toolchain.runner} did not start, or picks up none of them.`,
          remedy: REMEDY,
        },
  );
  return { passed: false, problem: problem.message };
}
