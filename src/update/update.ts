import path from 'node:path';
import { changedSince } from '../generate/changed.ts';
import { findSources } from '../generate/find-sources.ts';
import { followMoves } from '../generate/follow/follow-moves.ts';
import { type Job, openJob } from '../generate/job.ts';
import { Passed } from '../generate/passed.ts';
import { snapshotFileOf } from '../generate/snapshot-files.ts';
import type { FileReport, Moved } from '../generate/write/report.ts';
import { testsOf } from '../generate/write/run-tests.ts';
import { explainFailure } from '../init/explain-failure.ts';
import { guard } from '../init/guard.ts';
import { listAsSkipped, writeAll } from '../init/make-green.ts';
import type { Skipped } from '../init/set-aside.ts';
import type { Finding } from '../model/finding.ts';
import { renameInConfig, unskip } from '../init/unskip.ts';
import { isFile } from '../model/support/paths.ts';
import { filesChangedSince } from '../project/git.ts';
import {
  type Compared,
  compareSnapshots,
  findTests,
  orphanedSnapshots,
} from '../review/changed-snapshots.ts';
import { type Ask, decide, type Review, type ReviewFlags } from '../review/review.ts';
import { extend } from '../tune/extend/extend.ts';
import { adoptEditorRewrites } from './editor-rewrites.ts';
import { followIncludes } from './follow-config.ts';
import { git, lastGuardedCommit } from './history.ts';
import { changeOfConditions, LostCases, newConditionsIn } from './lost-guards.ts';
import { resolveMerges } from './merges.ts';

/** With `--json` this is printed, so its fields are public. */
export interface Update extends Review {
  /** The files whose merge conflicts were resolved. */
  resolved: string[];
  moved: Moved[];
  /** The tests that were written anew, or for the first time. */
  written: string[];
  skipped: Skipped[];
  /** The cases of new components that are left out because they fail. */
  findings: Finding[];
  /** The tests that could not follow their sources, since they were edited by hand. */
  frozen: string[];
  /** Of the files that cannot be read. */
  errors: string[];
}

/** One run of `update`. Its job is opened anew whenever files have changed under it. */
class Updating {
  readonly written = new Set<string>();
  readonly skipped: Skipped[] = [];
  /** The sources whose cases were rendered. */
  private readonly replayed: string[] = [];
  private readonly base?: string;
  readonly moved: Moved[] = [];
  files: FileReport[] = [];

  constructor(public job: Job) {
    this.base = lastGuardedCommit(job.root);
  }

  exists = (file: string): boolean => isFile(path.resolve(this.job.root, file));

  async catchUp(): Promise<void> {
    this.job.reader.refresh();
    this.job = await openJob(this.job);
  }

  /** With no note of a source, git tells, or else its conditions. */
  editedAmong(sources: string[]): string[] {
    const { job, base } = this;
    const passed = new Passed(job);
    const changed = base === undefined ? undefined : filesChangedSince(job.root, base);
    return sources.filter((source) => passed.isEdited(source) ?? changed?.includes(source) ?? true);
  }

  /**
   * The tests that have not passed as they are. While an edit is uncommitted, one that has never run here
   * is taken to pass if nothing that it loads has changed since snapshots were last committed.
   */
  dueTests(passed: Passed): string[] {
    const { job, base } = this;
    const all = findTests(job);
    job.reader.expect(all);
    const isUnknown = all.some((test) => passed.noted.tests[test] === undefined);
    const trustsGit =
      isUnknown && base !== undefined && filesChangedSince(job.root, 'HEAD').length > 0;
    const hasChanged = changedSince(job, trustsGit ? base : undefined);
    return all.filter((test) => !(passed.holds(test) ?? !hasChanged([test])));
  }

  async skip(skipped: Skipped[]): Promise<void> {
    if (skipped.length === 0) return;
    await listAsSkipped(this.job, skipped);
    this.skipped.push(...skipped);
    await this.catchUp();
  }

  /** Gives the sources whose cases were rendered. */
  async extend(sources: string[], isSuspect = false): Promise<string[]> {
    const { job, base } = this;
    if (job.toolchain.isInBrowser) return [];
    const { replayed, unrendered } = await extend(
      job,
      sources.filter((source) => !this.replayed.includes(source)),
      {
        isSuspect,
        earlierTextOf: (source) => base && git(job.root, 'show', `${base}:./${source}`),
      },
    );
    this.replayed.push(...replayed);
    await this.skip(
      unrendered.map(({ source, component, cause }) => ({
        source,
        component,
        ...explainFailure(job.root, { test: source, kind: 'render', message: cause }),
      })),
    );
    return replayed;
  }

  /** Gives the tests that were written. `touched` are the sources whose case files have changed. */
  async write(touched: string[]): Promise<string[]> {
    const { files, moved = [] } = await writeAll(this.job, { fix: true, touched });
    this.moved.push(...moved);
    const tests = testsOf(
      files.filter(({ status }) => status === 'created' || status === 'updated'),
    );
    for (const test of tests) this.written.add(test);
    this.files = files;
    await this.catchUp();
    return tests;
  }
}

/** The tests whose cases may no longer fit: they fail, or have lost most of what they drew. */
const suspectsIn = ({ changed, failures }: Compared): string[] =>
  [
    ...failures,
    ...changed.filter(
      ({ earlier, later }) => earlier && later && later.length * 2 < earlier.length,
    ),
  ].map(({ test }) => test);

/** Brings the tests in line with the sources, guards what is new, and reviews what changed. */
export async function update(given: Job, flags: ReviewFlags, ask?: Ask): Promise<Update> {
  const run = new Updating(given);
  const resolved = resolveMerges(run.job);
  adoptEditorRewrites(run.job);
  await run.catchUp();
  if (followIncludes(run.job)) await run.catchUp();
  const sources = findSources(run.job, []).components;
  const edited = run.editedAmong(sources);
  const moved = followMoves(run.job, edited);
  const isRetried = unskip(run.job, (source) => edited.includes(source) || !run.exists(source));
  if (renameInConfig(run.job, new Map(moved.map(({ from, to }) => [from, to]))) || isRetried)
    await run.catchUp();

  await run.write(await run.extend(edited));
  const hasNew = run.files.some(
    (file) =>
      testsOf([file]).length > 0 &&
      file.status !== 'edited' &&
      !run.exists(snapshotFileOf(run.job, file.output!)),
  );
  const guarded = hasNew ? await guard(run.job, { onlyNew: true }) : undefined;
  if (guarded) await run.catchUp();

  const earlier = new Passed(run.job);
  const tests = run.dueTests(earlier);
  let { changed, failures } = await compareSnapshots(run.job, tests);
  // A renamed button or a new need may lie in any file that a component loads.
  const suspects = suspectsIn({ changed, failures }).filter((test) => !earlier.ranAsItIs(test));
  const replayed = await run.extend(
    run.files.flatMap(({ source, output }) => (suspects.includes(output!) ? [source] : [])),
    true,
  );
  const rewritten = replayed.length > 0 ? await run.write(replayed) : [];
  const again = await compareSnapshots(run.job, rewritten);
  const stands = ({ test }: { test: string }): boolean => !rewritten.includes(test);
  changed = [...changed.filter(stands), ...again.changed];
  failures = [...failures.filter(stands), ...again.failures];

  const lost = new LostCases(run.job, failures, run.files);
  const conditions = run.files
    .filter(({ source }) => edited.includes(source) || earlier.noted.unsettled.includes(source))
    .flatMap(({ source, status }) => (status === 'failed' ? [] : newConditionsIn(run.job, source)));
  const { groups, accepted } = await decide(
    run.job,
    [
      ...changed,
      ...lost.changes,
      ...orphanedSnapshots(run.job),
      ...conditions.map((each) => changeOfConditions(run.job, each)),
    ],
    flags,
    ask,
  );
  const dropped = lost.drop();
  await run.skip(dropped.skipped);
  const settled = accepted.some(({ what }) => what === 'untested condition') ? conditions : [];
  const touched = [...dropped.sources, ...settled.map(({ source }) => source)];
  const remade = touched.length > 0 ? await run.write(touched) : [];

  const open = [...groups.flatMap(({ components }) => components), ...lost.others];
  const passed = new Passed(run.job);
  passed.noted.unsettled = conditions.map(({ source }) => source);
  passed.save(
    run.files.flatMap(({ source, status }) => (status === 'failed' ? [] : [source])),
    tests,
    [...open.map(({ test }) => test), ...remade],
  );
  return {
    groups,
    accepted,
    failures: lost.others,
    testFiles: tests.length,
    resolved,
    moved: [...moved, ...run.moved],
    written: [...run.written].filter(run.exists).sort(),
    skipped: [
      ...run.skipped,
      ...(guarded?.skipped.filter(({ source }) => edited.includes(source)) ?? []),
    ],
    findings: guarded?.findings ?? [],
    frozen: run.files.flatMap(({ source, output, status }) =>
      status === 'edited' && edited.includes(source) ? [output!] : [],
    ),
    errors: run.files.flatMap(({ error }) => error ?? []),
  };
}
