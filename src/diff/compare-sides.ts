import type { Job } from '../generate/job.ts';
import { isNew } from '../model/support/is-new.ts';
import { type Compared, compare, drawNew } from './compare.ts';
import { newFindings } from './new-findings.ts';
import type { Diff, Place } from './result.ts';
import { paired, type Side, type Subject } from './side.ts';
import { changedFilesIn, unreachedIn } from './unreached.ts';

/** Beside the edited component files, so many of the nearest may get a search for cases and steps. */
const MAX_SEARCHED = { always: 2, forLines: 5, forRepair: 10 };
const MAX_TRACED = 500;

export interface Change {
  /** The files that some component loads, and that differ. */
  edited: string[];
  gone: string[];
  /** By component file, the nearest first, the files that it loads. */
  reaches: Map<string, Set<string>>;
}

const placeOf = ({ source, suite }: Subject): Place => ({
  source,
  component: suite.component.name,
});

/** Notes which components came, went, moved or cannot be read, and gives the new ones. */
function notePlaces(sides: Side[], pairs: [Subject, Subject][], result: Diff): Subject[] {
  const unread = new Map(sides.flatMap((side) => [...side.unread]));
  const [removed, added] = sides.map(({ subjects }) =>
    subjects.filter((each) => !pairs.flat().includes(each) && !unread.has(each.source)),
  ) as [Subject[], Subject[]];
  result.added = added.map(placeOf);
  result.removed = removed.map(placeOf);
  result.moved = pairs
    .map(([from, to]) => ({ from: placeOf(from), to: placeOf(to) }))
    .filter(({ from, to }) => JSON.stringify(from) !== JSON.stringify(to));
  for (const [source, reason] of unread) result.unknown.push({ source, reason });
  return added;
}

function noteOutcomes(outcomes: Map<Subject, Compared>, added: Subject[], result: Diff): void {
  const places = new Set<string>();
  for (const [subject, { calls, newStates, problem }] of outcomes) {
    const place = placeOf(subject);
    if (problem !== undefined) result.unknown.push({ ...place, reason: problem });
    if (added.includes(subject)) continue;
    if (problem === undefined) result.compared += 1;
    if (newStates.length > 0)
      result.newStates.push({ ...place, titles: newStates.map(({ title }) => title) });
    result.calls.push(
      ...calls.filter(({ file, line, isRemoved }) => isNew(places, [file, line, isRemoved].join())),
    );
  }
}

/**
 * Draws every component on both sides, and fills in what `result` says of them. Searching costs the
 * most, so beyond the edited files it goes on only while changed lines are not reached.
 */
export async function compareSides(
  job: Job,
  sides: [Side, Side],
  change: Change,
  result: Diff,
): Promise<Map<Subject, Compared>> {
  const [base, head] = sides;
  const { edited, gone, reaches } = change;
  const pairs = paired(base, head);
  const added = notePlaces(sides, pairs, result);
  const files = changedFilesIn(sides, change, result.moved);
  const editedAtBase = [...edited, ...result.moved.map(({ from }) => from.source)];
  const others = [...reaches.keys()].filter(
    (source) => !edited.includes(source) && pairs.some(([, to]) => to.source === source),
  );
  const loadsAny = (source: string, wanted: string[]): boolean =>
    wanted.some((file) => reaches.get(source)!.has(file));
  // A hook or a helper has no cases of its own, and an upgrade or a style sheet has no lines.
  const helpers = edited.filter(
    (file) =>
      !head.subjects.some(({ source }) => edited.includes(source) && loadsAny(source, [file])),
  );
  const searched = others
    .filter((source) => edited.length === 0 || loadsAny(source, helpers))
    .slice(0, edited.length === 0 ? MAX_SEARCHED.forLines : MAX_SEARCHED.always);

  const outcomes = new Map<Subject, Compared>();
  const compareIn = async (source: string): Promise<void> => {
    for (const [from, to] of pairs.filter(([, each]) => each.source === source))
      outcomes.set(to, await compare({ side: base, subject: from }, { side: head, subject: to }));
  };
  const searchAgain = async (source: string): Promise<void> => {
    searched.push(source);
    await base.tune([source], []);
    await compareIn(source);
  };
  const isLeft = (source: string): boolean => others.includes(source) && !searched.includes(source);
  const hasProblem = (source: string): boolean =>
    [...outcomes].some(([each, { problem }]) => each.source === source && problem !== undefined);

  const progress = job.startProgress('Comparing', reaches.size + 1, { isSlow: true });
  const compareAll = async (): Promise<void> => {
    progress.step('finding cases');
    await Promise.all([
      base.tune([...editedAtBase, ...searched], editedAtBase),
      head.tune(edited, edited),
    ]);
    for (const subject of added) outcomes.set(subject, await drawNew({ side: head, subject }));
    for (const source of reaches.keys()) {
      progress.step(source);
      await compareIn(source);
      if (hasProblem(source) && isLeft(source) && searched.length < MAX_SEARCHED.forRepair)
        await searchAgain(source);
    }
    while (searched.length < MAX_SEARCHED.forLines) {
      const open = unreachedIn(files, sides, { outcomes, reaches }).map(({ file }) => file);
      const next = others.find((source) => isLeft(source) && loadsAny(source, open));
      if (next === undefined) break;
      await searchAgain(next);
    }
  };
  const loaded = [...reaches.values()].flatMap((reach) => [...reach]);
  const traced = [...new Set([...edited, ...gone, ...loaded])].slice(0, MAX_TRACED);
  await head
    .withRunner({ traced, edited, tuned: [] }, () =>
      base.withRunner({ traced, edited: editedAtBase, tuned: others }, compareAll),
    )
    .finally(() => progress.end());
  noteOutcomes(outcomes, added, result);
  result.findings = newFindings(sides, pairs, files);
  return outcomes;
}
