import { findSources } from '../generate/find-sources.ts';
import { followMoves } from '../generate/follow/follow-moves.ts';
import { type Job } from '../generate/job.ts';
import { Passed } from '../generate/passed.ts';
import type { FileReport } from '../generate/write/report.ts';
import { testsOf } from '../generate/write/run-tests.ts';
import type { Component } from '../model/component.ts';
import { tune, withoutStepsNotice } from '../tune/tune.ts';
import { EarlierSnapshots } from './earlier-snapshots.ts';
import { withRootCause } from './explain-failure.ts';
import { runAndList, type Failure } from './failures.ts';
import { failuresOf, listAsSkipped, makeGreen, reopen, writeAll } from './make-green.ts';
import { readNotes, saveNotes } from './notes.ts';
import { shareModules } from './share-modules.ts';
import { summarize, type Guarded } from './summarize.ts';

const HANG_REMEDY =
  'Give the loop an end. In a test, every element has a size of 0, so a loop that measures may never stop.';

/** Writes, tunes and stores the tests that are missing. No stored snapshot changes. */
export async function guard(given: Job, { onlyNew = false } = {}): Promise<Guarded> {
  const began = performance.now();
  const start = await reopen(given);
  const { root } = start;
  const notes = readNotes(root);
  followMoves(start, findSources(start, []).components);
  const planned = await writeAll(start, { check: true });
  const all = planned.files.filter((file) => testsOf([file]).length > 0);
  const earlier = EarlierSnapshots.of(start, testsOf(all));
  const tested = all.filter(
    ({ output, status }) => !onlyNew || (status !== 'edited' && !earlier.has(output!)),
  );
  const older = tested.filter(
    ({ output, status }) => status === 'edited' || (status !== 'created' && earlier.has(output!)),
  );
  const olderRun = await runAndList(start, testsOf(older), 'compare');
  const failures = failuresOf(start, olderRun);
  const isOnlyMissing = ({ test, component, title, isMismatch }: Failure): boolean =>
    Boolean(isMismatch) &&
    !earlier.has(test, component, title) &&
    !older.some(({ output, status }) => output === test && status === 'edited');
  const broken = failures.filter((failure) => !isOnlyMissing(failure)).map(({ test }) => test);
  const isOpen = (file: FileReport): boolean =>
    !broken.includes(file.output!) &&
    (!older.includes(file) ||
      file.status === 'updated' ||
      failures.some(({ test }) => test === file.output));
  if (notes.pending.length === 0) Object.assign(notes, { findings: [], tuning: {} });
  notes.pending = tested.filter(isOpen).map(({ source }) => source);
  saveNotes(root, notes);

  // Tuning would replace the cases that the stored snapshots belong to.
  const isFree = (source: string, { name }: Component): boolean =>
    !earlier.has(tested.find((file) => file.source === source)!.output!, name);
  const { reports } = await tune(
    start,
    start.toolchain.isInBrowser ? [] : notes.pending,
    {},
    isFree,
  );
  for (const [source, { branches, findings = [], notices }] of reports) {
    // The first is told as the reason for a skip.
    notes.tuning[source] = notices.filter(
      (notice) => !/no candidate renders|tuning replaced/.test(notice),
    );
    notes.branches[source] = branches;
    notes.findings.push(...findings);
  }
  // The test of such a component would never end either.
  const hanging = [...reports].flatMap(([source, { unrendered = [] }]) =>
    unrendered.flatMap(({ component, cause, hangs }) =>
      hangs ? [{ source, component, reason: `It hangs: ${cause}`, remedy: HANG_REMEDY }] : [],
    ),
  );
  await listAsSkipped(start, hanging);
  notes.skipped.push(...hanging);
  saveNotes(root, notes);

  const made = await makeGreen(hanging.length > 0 ? await reopen(start) : start, notes, earlier, {
    isAll: older.length === 0 && !onlyNew,
    onlyNew,
  });
  const { job, report } = made;
  notes.skipped = notes.skipped.map((entry) => withRootCause(entry, reports.get(entry.source)));
  saveNotes(root, { ...notes, pending: [] });
  const guarded = summarize(job, report, notes, {
    broken: [...new Set([...broken, ...made.broken])],
    ran: olderRun.ran,
  });
  const isNew = !onlyNew && reports.size > 0 && guarded.errors.length === 0 && !job.flags.shard;
  const sharing = isNew ? await shareModules(job, testsOf(report.files)) : undefined;
  // The first update then has only the edit to look at.
  job.reader.refresh();
  job.reader.expect(testsOf(report.files));
  new Passed(job).save([...reports.keys()], testsOf(tested), [...broken, ...made.broken]);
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
