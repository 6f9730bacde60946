import { findSources, inShard } from '../generate/find-sources.ts';
import { openJob, type Job } from '../generate/job.ts';
import type { Report } from '../generate/write/report.ts';
import { testsOf } from '../generate/write/run-tests.ts';
import { writeTests } from '../generate/write/write-tests.ts';
import { SnappifyError } from '../model/errors.ts';
import { RUNNERS } from '../runners/runners.ts';
import { applyChanges } from './change.ts';
import { configChange } from './config-change.ts';
import { EarlierSnapshots } from './earlier-snapshots.ts';
import { TIMED_OUT } from './explain-failure.ts';
import { runAndList, type Failure, type TestRun } from './failures.ts';
import { saveNotes, type Notes } from './notes.ts';
import { setAside, type Skipped } from './set-aside.ts';
import { MIN_SHARING } from './share-modules.ts';
import { typeCheck, type TypeCheck } from './type-check.ts';

/** After this many rounds of dropping cases, a component that still fails is skipped. */
const MAX_ROUNDS = 3;
/** On shared modules, style sheets pile up in the page, and can make each test take minutes. */
const MAX_SHARED_FAILURES = 2;

export function reopen(job: Job): Promise<Job> {
  job.reader.close();
  job.reader.refresh();
  return openJob(job);
}

export const writeAll = (job: Job, flags = {}): Promise<Report> =>
  writeTests(
    job,
    { components: inShard(findSources(job, []).components, job.flags.shard), stories: [] },
    flags,
  );

export function failuresOf({ toolchain }: Job, { problem, failures }: TestRun): Failure[] {
  if (problem === undefined) return failures;
  throw new SnappifyError({
    cause: `${toolchain.runner} failed, or did not run every test:\n\n${problem}\n`,
    remedy: 'Mend that, then run init again. It goes on from here.',
  });
}

/** Where no file loads, the set-up is at fault and no component is. */
function refuseBrokenSetUp(tests: string[], { failures, passedTests }: TestRun): void {
  if (passedTests > 0 || failures.filter(({ kind }) => kind === 'load').length < tests.length)
    return;
  throw new SnappifyError({
    file: tests[0],
    cause: `No test file loads:\n\n${failures[0]!.message.trim().slice(0, 2000)}\n`,
    remedy: "Mend the runner's set-up, then run init again. It goes on from here.",
  });
}

/** A file that passes on shared modules is steady, and that run is several times as fast. */
async function doubtfulAmong(job: Job, tests: string[]): Promise<string[]> {
  const runner = RUNNERS[job.toolchain.runner];
  if (runner.shareModules.length === 0 || job.toolchain.isInBrowser || tests.length < MIN_SHARING)
    return tests;
  const args = [...runner.shareModules, ...runner.stopAfter(MAX_SHARED_FAILURES)];
  const { green } = await runAndList(job, tests, 'compare', args);
  return tests.filter((test) => !green.includes(test));
}

/** Stores snapshots, and tells what fails then, in a second run, or in the type checker. */
async function tryOut(job: Job, tests: string[], mayBeSetUp: boolean): Promise<Failure[]> {
  const stored = await runAndList(job, tests, 'add');
  const first = failuresOf(job, stored);
  if (mayBeSetUp) refuseBrokenSetUp(tests, stored);
  const passing = tests.filter((test) => !first.some((failure) => failure.test === test));
  const doubtful = await doubtfulAmong(job, passing);
  return [...first, ...failuresOf(job, await runAndList(job, doubtful, 'compare'))];
}

export async function listAsSkipped(job: Job, skipped: Skipped[]): Promise<void> {
  if (skipped.length === 0) return;
  const skip = Object.fromEntries(
    skipped.map(({ source, component, reason }) => [`${source}#${component}`, reason]),
  );
  const change = configChange(job.root, job.configFile!, { skip });
  if (change.kind !== 'manual') return applyChanges(job.root, [change]);
  throw new SnappifyError({
    file: change.file,
    cause: 'Some components cannot be rendered, and this config cannot be edited safely.',
    remedy: `Add this, then run init again:\n${change.text}`,
  });
}

/**
 * Goes on until every pending source passes twice, without the cases and components that do not.
 * Gives the tests that fail where a snapshot was stored before: those are for the user to review.
 */
export async function makeGreen(
  start: Job,
  notes: Notes,
  earlier: EarlierSnapshots,
  { isAll, onlyNew }: { isAll: boolean; onlyNew: boolean },
): Promise<{ job: Job; report: Report; broken: string[] }> {
  const broken: string[] = [];
  let job = start;
  let mayHaveTypeErrors = true;
  const notices: string[] = [];
  for (let round = 1; ; round++) {
    const report = await writeAll(job, { fix: true, ...(onlyNew && { touched: notes.pending }) });
    const files = report.files.filter(
      (file) => notes.pending.includes(file.source) && testsOf([file]).length > 0,
    );
    if (files.length === 0)
      return { job, report: { ...report, notices: [...notices, ...report.notices] }, broken };
    const tests = testsOf(files);
    job.reader.close();
    const checked: TypeCheck | undefined = mayHaveTypeErrors ? typeCheck(job, tests) : undefined;
    const refused: Failure[] = checked?.failures ?? [];
    if (checked?.notice) notices.push(checked.notice);
    if (refused.length === 0) mayHaveTypeErrors = false;
    const failures = [
      ...(await earlier.whileUnchecked(tests, () => tryOut(job, tests, isAll && round === 1))),
      ...refused,
    ];
    // A busy machine may be all that made a test slow, so that is tried again.
    const counted = failures.filter(({ message }) => round > 1 || !TIMED_OUT.test(message));
    for (const { test } of failures) earlier.restore(test);
    broken.push(
      ...counted
        .filter(({ test, component, title }) => earlier.has(test, component, title))
        .map(({ test }) => test),
    );
    const failing = files.filter(
      ({ output }) => failures.some(({ test }) => test === output) && !broken.includes(output!),
    );
    const skipped: Skipped[] = [];
    for (const { source, output } of failing) {
      const aside = setAside(
        job,
        source,
        counted.filter(({ test }) => test === output),
        round >= MAX_ROUNDS,
      );
      skipped.push(...aside.skipped);
      (notes.tuning[source] ??= []).push(...aside.notices);
      // What the dropped cases reached is not known apart, so none of it is counted.
      if (aside.dropsTuned && notes.branches[source]) notes.branches[source].taken = 0;
    }
    await listAsSkipped(job, skipped);
    notes.skipped.push(...skipped);
    notes.pending = failing.map(({ source }) => source);
    saveNotes(job.root, notes);
    job = await reopen(job);
  }
}
