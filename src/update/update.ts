import path from 'node:path';
import { findSources } from '../generate/find-sources.ts';
import { followMoves } from '../generate/follow/follow-moves.ts';
import type { Job } from '../generate/job.ts';
import type { FileReport, Moved } from '../generate/write/report.ts';
import { testsOf } from '../generate/write/run-tests.ts';
import { guard } from '../init/guard.ts';
import { reopen, writeAll } from '../init/make-green.ts';
import type { Skipped } from '../init/set-aside.ts';
import { unskip } from '../init/unskip.ts';
import { isFile } from '../model/support/paths.ts';
import { filesChangedSince, forkPointOf } from '../project/git.ts';
import { findTests, orphanedSnapshots } from '../review/changed-snapshots.ts';
import { type Ask, type Review, type ReviewFlags, reviewTests } from '../review/review.ts';
import { snapshotPathOf } from '../store/snapshot-file.ts';
import { extend } from '../tune/extend/extend.ts';
import { Passed } from './passed.ts';

/** With `--json` this is printed, so its fields are public. */
export interface Update extends Review {
  moved: Moved[];
  /** The tests that were written anew, or for the first time. */
  written: string[];
  skipped: Skipped[];
  /** Of the files that cannot be read. */
  errors: string[];
}

/** Brings the tests in line with the sources, guards what is new, and reviews what changed. */
export async function update(given: Job, flags: ReviewFlags, ask?: Ask): Promise<Update> {
  let job = given;
  const { root } = job;
  const sources = findSources(job, []).components;
  const moved = followMoves(job, sources);
  const earlier = new Passed(job);
  const head = forkPointOf(root, flags.changed ?? 'HEAD');
  const uncommitted = head ? filesChangedSince(root, head) : [];
  const edited = sources.filter(
    (source) => earlier.isEdited(source) ?? uncommitted.includes(source),
  );
  if (unskip(job, edited)) job = await reopen(job);

  const { files } = await writeAll(job, { check: true });
  const isStored = ({ output }: FileReport): boolean =>
    isFile(path.resolve(root, snapshotPathOf(output!)));
  const tested = files.filter((file) => testsOf([file]).length > 0 && file.status !== 'edited');
  // A test that looks edited may only have had an import rewritten, which its new cases will show.
  const changed = files.filter(
    (file) => testsOf([file]).length > 0 && edited.includes(file.source) && isStored(file),
  );
  if (!job.toolchain.isInBrowser)
    await extend(job, new Map(changed.map(({ source, output }) => [source, output!])));
  const planned = (await writeAll(job, { check: true })).files.filter(
    ({ status }) => status === 'created' || status === 'updated',
  );

  const guarded = tested.every(isStored) ? undefined : await guard(job, { onlyNew: true });
  job = await reopen(job);
  const report = await writeAll(job, { fix: true });
  job = await reopen(job);

  const passed = new Passed(job);
  const all = findTests(job);
  job.reader.expect(all);
  const tests = all.filter((test) => !passed.holds(test));
  const review = await reviewTests(job, tests, flags, { ask, orphans: orphanedSnapshots(job) });
  const open = [...review.groups.flatMap(({ components }) => components), ...review.failures].map(
    ({ test }) => test,
  );
  passed.save(
    sources,
    tests.filter((test) => !open.includes(test)),
  );
  return {
    ...review,
    moved,
    written: planned
      .map(({ output }) => output!)
      .filter((test) => isFile(path.resolve(root, test))),
    skipped: guarded?.skipped ?? [],
    errors: report.files.flatMap(({ error }) => error ?? []),
  };
}
