import path from 'node:path';
import { findSources, inShard } from '../generate/find-sources.ts';
import { followMoves } from '../generate/follow/follow-moves.ts';
import { openJob, type Job } from '../generate/job.ts';
import type { FileReport, Report } from '../generate/write/report.ts';
import { testsOf } from '../generate/write/run-tests.ts';
import { snapshotPathOf } from '../generate/write/test-path.ts';
import { writeTests } from '../generate/write/write-tests.ts';
import { SnappifyError } from '../model/errors.ts';
import { holds } from '../store/root.ts';
import { removeFile } from '../store/write-file.ts';
import { tune, withoutStepsNotice } from '../tune/tune.ts';
import { applyChanges } from './change.ts';
import { configChange } from './config-change.ts';
import { TIMED_OUT } from './explain-failure.ts';
import { runAndList, type Failure, type TestRun } from './failures.ts';
import { readNotes, saveNotes, type Notes } from './notes.ts';
import { setAside, type Skipped } from './set-aside.ts';
import { MIN_SHARING, shareModules } from './share-modules.ts';
import { summarize, type Guarded } from './summarize.ts';
import { typeCheck, type TypeCheck } from './type-check.ts';

/** After this many rounds of dropping cases, a component that still fails is skipped. */
const MAX_ROUNDS = 3;
/** On shared modules, style sheets pile up in the page, and can make each test take minutes. */
const MAX_SHARED_FAILURES = 2;

function reopen(job: Job): Promise<Job> {
  job.reader.close();
  job.reader.refresh();
  return openJob(job);
}

const write = (job: Job, flags = {}): Promise<Report> =>
  writeTests(
    job,
    { components: inShard(findSources(job, []).components, job.flags.shard), stories: [] },
    flags,
  );

function failuresOf({ toolchain }: Job, { problem, failures }: TestRun): Failure[] {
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
  const { runner, isInBrowser } = job.toolchain;
  if (runner !== 'vitest' || isInBrowser || tests.length < MIN_SHARING) return tests;
  const args = ['--no-isolate', `--bail=${MAX_SHARED_FAILURES}`];
  const { green } = await runAndList(job, tests, 'compare', args);
  return tests.filter((test) => !green.includes(test));
}

/** Stores snapshots, and tells what fails then, in a second run, or in the type checker. */
async function tryOut(job: Job, tests: string[], mayBeSetUp: boolean): Promise<Failure[]> {
  const stored = await runAndList(job, tests, 'store');
  const first = failuresOf(job, stored);
  if (mayBeSetUp) refuseBrokenSetUp(tests, stored);
  const passing = tests.filter((test) => !first.some((failure) => failure.test === test));
  const doubtful = await doubtfulAmong(job, passing);
  return [...first, ...failuresOf(job, await runAndList(job, doubtful, 'compare'))];
}

async function listAsSkipped(job: Job, skipped: Skipped[]): Promise<void> {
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

/** Goes on until every pending source passes twice, without the cases and components that do not. */
async function makeGreen(start: Job, notes: Notes, isAll: boolean): Promise<[Job, Report]> {
  let job = start;
  let mayHaveTypeErrors = true;
  const notices: string[] = [];
  for (let round = 1; ; round++) {
    const report = await write(job, { fix: true });
    const files = report.files.filter(
      (file) => notes.pending.includes(file.source) && testsOf([file]).length > 0,
    );
    if (files.length === 0) return [job, { ...report, notices: [...notices, ...report.notices] }];
    const tests = testsOf(files);
    job.reader.close();
    const checked: TypeCheck | undefined = mayHaveTypeErrors ? typeCheck(job, tests) : undefined;
    const refused: Failure[] = checked?.failures ?? [];
    if (checked?.notice) notices.push(checked.notice);
    if (refused.length === 0) mayHaveTypeErrors = false;
    const failures = [...(await tryOut(job, tests, isAll && round === 1)), ...refused];
    // A busy machine may be all that made a test slow, so that is tried again.
    const counted = failures.filter(({ message }) => round > 1 || !TIMED_OUT.test(message));
    const failing = files.filter(({ output }) => failures.some(({ test }) => test === output));
    const skipped: Skipped[] = [];
    for (const { source, output } of failing) {
      const aside = setAside(
        job,
        source,
        counted.filter(({ test }) => test === output),
        round >= MAX_ROUNDS,
      );
      skipped.push(...aside.skipped);
      notes.findings.push(...aside.findings);
      if (aside.skipped.length + aside.findings.length > 0) delete notes.branches[source];
      removeFile(job.root, path.resolve(job.root, snapshotPathOf(output!)));
    }
    await listAsSkipped(job, skipped);
    notes.skipped.push(...skipped);
    notes.pending = failing.map(({ source }) => source);
    saveNotes(job.root, notes);
    job = await reopen(job);
  }
}

const hasSnapshots = (root: string, { output }: FileReport): boolean =>
  output !== undefined && holds(root, snapshotPathOf(output));

async function failingAmong(job: Job, files: FileReport[]): Promise<string[]> {
  const failures = failuresOf(job, await runAndList(job, testsOf(files), 'compare'));
  return [...new Set(failures.map(({ test }) => test))];
}

/** Writes, tunes and stores the tests that are missing. No snapshot is replaced that does not hold. */
export async function guard(given: Job): Promise<Guarded> {
  const began = performance.now();
  const start = await reopen(given);
  const { root } = start;
  const notes = readNotes(root);
  followMoves(start, findSources(start, []).components);
  const planned = await write(start, { check: true });
  const tested = planned.files.filter((file) => testsOf([file]).length > 0);
  const older = tested.filter(
    (file) => hasSnapshots(root, file) && !notes.pending.includes(file.source),
  );
  const onDisk = older.filter(({ status }) => status !== 'created');
  const broken = await failingAmong(start, onDisk);
  // A test that holds, and now gains a component or a case, is stored again with that.
  const isOpen = (file: FileReport): boolean =>
    older.includes(file)
      ? file.status === 'updated' && !broken.includes(file.output!)
      : file.status !== 'edited';
  if (notes.pending.length === 0) notes.findings = [];
  notes.pending = tested.filter(isOpen).map(({ source }) => source);
  saveNotes(root, notes);

  const { reports } = await tune(start, start.toolchain.isInBrowser ? [] : notes.pending, {});
  for (const [source, { branches, crashes = [] }] of reports) {
    notes.branches[source] = branches;
    notes.findings.push(
      ...crashes.map(({ cause, ...crash }) => ({ source, ...crash, cause: `It throws: ${cause}` })),
    );
  }
  saveNotes(root, notes);
  const [job, report] = await makeGreen(start, notes, older.length === 0);
  saveNotes(root, { ...notes, pending: [] });
  const restored = older.filter((file) => !onDisk.includes(file));
  const guarded = summarize(job, report, notes, [
    ...broken,
    ...(await failingAmong(job, restored)),
  ]);
  const isNew = reports.size > 0 && guarded.errors.length === 0 && !job.flags.shard;
  const sharing = isNew ? await shareModules(job, testsOf(report.files)) : undefined;
  const tuning = [...reports].flatMap(([source, { seconds = {} }]) =>
    Object.entries(seconds).map(([name, own]) => [`${source}#${name}`, own] as const),
  );
  return {
    ...guarded,
    ...(sharing?.file && { edited: [sharing.file] }),
    notices: [
      ...(sharing ? [sharing.notice] : []),
      ...(reports.size > 0 ? withoutStepsNotice(job) : []),
      ...guarded.notices,
    ],
    seconds: {
      total: Math.round((performance.now() - began) / 1000),
      tuning: Object.fromEntries(tuning),
    },
  };
}
