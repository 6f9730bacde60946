import type { Job } from '../generate/job.ts';
import { isNew } from '../model/support/is-new.ts';
import type { ChangedSnapshot } from '../review/changed-snapshots.ts';
import { briefly } from '../tune/print-example.ts';
import { compare } from './compare.ts';
import { textOf } from './differences.ts';
import type { Watched } from './instrument.ts';
import type { PicturePair } from './pictures.ts';
import type { Diff, Place } from './result.ts';
import { paired, Side, type Subject } from './side.ts';

/** The files nearest to a change get a search for cases and steps. The others use those that they have. */
const MAX_TUNED = 6;

const placeOf = ({ source, suite }: Subject): Place => ({
  source,
  component: suite.component.name,
});

export interface Findings {
  /** The outputs that differ. */
  snapshots: ChangedSnapshot[];
  pictures: PicturePair[];
  /** The outputs of new states and new components. */
  newTexts: string[];
  /** The sources of which some case was drawn. */
  drawn: Set<string>;
}

/** Fills in what `result` says of the components. */
export async function compareSides(
  job: Job,
  [base, head]: [Side, Side],
  watched: Omit<Watched, 'tuned'>,
  result: Diff,
): Promise<Findings> {
  const pairs = paired(base, head);
  const isUnread = ({ source }: Subject): boolean =>
    base.unread.has(source) || head.unread.has(source);
  const unpaired = ({ subjects }: Side): Subject[] =>
    subjects.filter((each) => !pairs.flat().includes(each) && !isUnread(each));
  result.added = unpaired(head).map(placeOf);
  result.removed = unpaired(base).map(placeOf);
  result.moved = pairs
    .map(([from, to]) => ({ from: placeOf(from), to: placeOf(to) }))
    .filter(({ from, to }) => JSON.stringify(from) !== JSON.stringify(to));
  for (const [source, reason] of new Map([...base.unread, ...head.unread]))
    result.unknown.push({ source, reason });

  const sources = [...new Set(head.subjects.map(({ source }) => source))];
  const own = sources.filter((source) => watched.edited.includes(source));
  const near = [
    ...own,
    ...sources
      .filter((source) => !own.includes(source))
      .slice(0, Math.max(0, MAX_TUNED - own.length)),
  ];
  const nearAtBase = pairs.flatMap(([from, to]) => (near.includes(to.source) ? [from.source] : []));
  const editedAtBase = [...watched.edited, ...result.moved.map(({ from }) => from.source)];
  const found: Findings = { snapshots: [], pictures: [], newTexts: [], drawn: new Set() };
  const compareAll = async (): Promise<void> => {
    progress.step('finding cases');
    await Promise.all([base.tune(nearAtBase, editedAtBase), head.tune(own, own)]);
    for (const [from, to] of pairs) {
      progress.step(to.source);
      const { changed, calls, newStates, pictures, problem } = await compare(
        { side: base, subject: from },
        { side: head, subject: to },
      );
      found.snapshots.push(...changed);
      found.pictures.push(...pictures);
      found.newTexts.push(...newStates.map(({ text }) => text));
      result.calls.push(...calls);
      if (newStates.length > 0)
        result.newStates.push({ ...placeOf(to), titles: newStates.map(({ title }) => title) });
      if (problem !== undefined) result.unknown.push({ ...placeOf(to), reason: problem });
      else {
        result.compared += 1;
        found.drawn.add(to.source);
      }
    }
    for (const subject of unpaired(head)) await drawNew(head, subject, found, result);
  };
  const progress = job.startProgress('Comparing', pairs.length + 1, { isSlow: true });
  await head
    .withRunner({ ...watched, tuned: near }, () =>
      base.withRunner({ ...watched, tuned: nearAtBase, edited: editedAtBase }, compareAll),
    )
    .finally(() => progress.end());
  const places = new Set<string>();
  result.calls = result.calls.filter(({ file, line, isRemoved }) =>
    isNew(places, [file, line, isRemoved].join()),
  );
  return found;
}

/** A new component has nothing to be compared with, but its lines count as reached. */
async function drawNew(head: Side, subject: Subject, found: Findings, result: Diff): Promise<void> {
  const { source } = subject;
  const { suite, cases, draw, noteReached } = head.drawing(subject, subject.suite.kept);
  const errors: string[] = [];
  for (const entry of cases) {
    const outcome = await draw(entry);
    if (outcome.error !== undefined) {
      errors.push(outcome.error);
      continue;
    }
    noteReached(outcome);
    found.drawn.add(source);
    if (!entry.isInteraction && !found.newTexts.includes(textOf(outcome)))
      found.pictures.push({ after: { source, suite, entry } });
    found.newTexts.push(textOf(outcome));
  }
  if (errors[0] !== undefined && errors.length === cases.length)
    result.unknown.push({ ...placeOf(subject), reason: briefly(errors[0]) });
}
