import { distinctCases } from '../../fixtures/cases/case-of.ts';
import { chooseCases } from '../../fixtures/cases/choose-cases.ts';
import { keepCases } from '../../fixtures/cases/keep-cases.ts';
import { withLearned, withSupplied } from '../../fixtures/cases/with-learned.ts';
import type { Collected, CollectedSuite } from '../../generate/collect.ts';
import type { Case, KeptCases } from '../../model/case.ts';
import { exportKeyOf } from '../../model/component.ts';
import { DATA } from '../../model/data.ts';
import { isLostTarget } from '../../model/lost-target.ts';
import { isNew } from '../../model/support/is-new.ts';
import { drawnByAll, tagsDrawn, tagsInAll } from '../learn/content.ts';
import { hitOf, type Mark, markIdOf, type Outcome } from '../messages.ts';
import { branchesAt, missedLinesOf } from '../search/findings.ts';
import type { Renders } from '../search/trials.ts';
import { isLineOf, type Tuner, tuneSuite } from '../tune-suite.ts';
import { conditionsOf, newConditionsOf, withConditions } from './conditions.ts';
import { besideKept, completedBy } from './mend-case.ts';
import { withRenamedTargets } from './renamed-target.ts';
import { withBases } from './shorten.ts';

/** One edit may add this many cases and interactions, past the cap if need be. */
const MAX_GAINED = { cases: 3, interactions: 2 };
/** The fresh cases from which one that throws may take what it lacks. */
const MAX_LENDERS = 3;

export interface Edited {
  collected: Collected;
  /** The text of its stored snapshots. */
  stored: string;
  /** Whether a line may have changed since those were stored. */
  isNewLine: (line: number) => boolean;
}

interface Replayed {
  entry: Case;
  outcome: Outcome;
}

const throws = ({ outcome: { error } }: Replayed): boolean =>
  error !== undefined && !isLostTarget(error);

/** One component's kept cases, as they render now. */
class Replay {
  readonly reached = new Set<number>();
  readonly lists: Record<keyof typeof MAX_GAINED, Replayed[]> = { cases: [], interactions: [] };

  constructor(private readonly marks: Mark[]) {}

  get all(): Replayed[] {
    return [...this.lists.cases, ...this.lists.interactions];
  }

  /** Tells whether it reaches code that no other did. */
  reaches({ error, hits }: Outcome): boolean {
    const gained = hits.filter((hit) => error === undefined && isNew(this.reached, hit));
    return gained.some((hit) => this.marks[markIdOf(hit)]!.kind !== 'value');
  }

  misses(id: number): boolean {
    const { taken, total } = branchesAt(this.marks[id]!, id, this.reached);
    return total > 0
      ? taken < total
      : this.marks[id]!.kind !== 'value' &&
          [true, false].every((side) => !this.reached.has(hitOf(id, side)));
  }
}

const KINDS = ['cases', 'interactions'] as const;

const renderAs = (render: Renders, kind: (typeof KINDS)[number], entry: Case): Promise<Outcome> =>
  render({ ...entry, ...(kind === 'interactions' && { isInteraction: true }) });

/** Mends the cases that throw, and adds those of the fresh ones that reach more. */
async function takeFrom(fresh: KeptCases, replay: Replay, render: Renders): Promise<void> {
  for (const kind of KINDS)
    for (const old of replay.lists[kind].filter(throws))
      for (const lender of fresh.cases.slice(0, MAX_LENDERS)) {
        const entry = completedBy(old.entry, lender);
        const outcome = await renderAs(render, kind, entry);
        if (outcome.error !== undefined) continue;
        replay.reaches(Object.assign(old, { entry, outcome }).outcome);
        break;
      }
  for (const kind of KINDS) {
    const list = replay.lists[kind];
    const most = list.length + MAX_GAINED[kind];
    for (const entry of fresh[kind] ?? []) {
      if (list.length === most) break;
      const outcome = await renderAs(render, kind, entry);
      if (replay.reaches(outcome)) list.push({ entry, outcome });
    }
  }
}

/**
 * The kept cases of an edited component, with more for the code that none of them reaches. All that it
 * has stay, even those that now fail, so that their snapshots judge the edit.
 */
export async function extendSuite(
  tuner: Tuner,
  { collected, stored, isNewLine }: Edited,
  suite: CollectedSuite,
): Promise<KeptCases> {
  const source = collected.analysis.file;
  const marks = tuner.runner.marked.get(source)?.marks ?? [];
  const own = new Map(
    [...marks.entries()].filter(([, { line }]) => isLineOf(suite, collected, line)),
  );
  const render = tuner.runner.rendersOf(source, suite);
  const replay = new Replay(marks);
  for (const kind of KINDS)
    for (const old of suite.kept[kind] ?? []) {
      let [entry, outcome] = [old, await renderAs(render, kind, old)];
      if (isLostTarget(outcome.error)) entry = await withRenamedTargets(old, stored, render);
      if (entry !== old) outcome = await renderAs(render, kind, entry);
      replay.reaches(outcome);
      replay.lists[kind].push({ entry, outcome });
    }

  let { kept } = suite;
  let drawAll = render;
  let tuning = kept.tuning!;
  const added = newConditionsOf(suite, collected, marks);
  const missedLines = (): number[] =>
    missedLinesOf(marks, replay.reached).filter((line) => isLineOf(suite, collected, line));
  const { drawn = 0, total = Infinity } = tuning.content ?? {};
  const undrawn =
    tagsInAll(own) - tagsDrawn(own, drawnByAll(replay.all.map(({ outcome }) => outcome)));
  // What the last search could not reach, this one would not either.
  const isWorthSearching =
    replay.all.some(({ outcome }) => outcome.error !== undefined) ||
    added.some(({ id }) => replay.misses(id)) ||
    [...own].some(([id, { line }]) => isNewLine(line) && replay.misses(id)) ||
    missedLines().length > tuning.missedLines.length ||
    undrawn > total - drawn;
  const analyzed = collected.analysis.components.find(
    (each) => exportKeyOf(each) === exportKeyOf(suite.component),
  )!;
  const component = withSupplied(analyzed, suite.layers);
  const { kept: found } = isWorthSearching
    ? await tuneSuite(tuner, collected, {
        ...suite,
        component,
        kept: chooseCases(analyzed, suite.settings),
      })
    : { kept: undefined };
  if (found) {
    const fresh = besideKept(kept, found);
    const borrowed = [...new Set([...(kept.borrowed ?? []), ...(fresh.borrowed ?? [])])];
    const around = [...kept.cases, ...fresh.cases];
    const learned = withLearned(component, { ...fresh, borrowed, cases: around, tuning });
    drawAll = tuner.runner.rendersOf(source, { ...suite, component: learned });
    await takeFrom(fresh, replay, drawAll);
    const entries = replay.all.map(({ entry }) => entry);
    const supplies = fresh.supplies.filter(({ name }) =>
      entries.some(({ props }) => Object.hasOwn(props, DATA + name)),
    );
    const lent = borrowed.filter((id) =>
      entries.some(({ surroundings }) => surroundings.some((outer) => outer.id === id)),
    );
    kept = {
      ...kept,
      supplies: supplies.length > 0 ? supplies : undefined,
      borrowed: lent.length > 0 ? lent : undefined,
    };
    const { content } = fresh.tuning!;
    // Line numbers that moved are left alone, or any two edits of a file would conflict in its cases.
    if (content && content.total - content.drawn !== total - drawn) tuning = { ...tuning, content };
    if (missedLines().length !== tuning.missedLines.length)
      tuning = { ...tuning, missedLines: missedLines() };
  }
  const [cases, interactions] = KINDS.map((kind) =>
    distinctCases(replay.lists[kind].map(({ entry }) => entry)),
  );
  const isOpen = (key: string): boolean =>
    added.some((each) => each.key === key && replay.misses(each.id));
  const keys = conditionsOf(suite, collected, marks).map(({ key }) => key);
  const isGained = ({ title }: Case): boolean =>
    !suite.kept.cases.some((old) => old.title === title);
  const whole = keepCases(analyzed, {
    ...kept,
    cases: await withBases(cases!, drawAll, isGained),
    ...((kept.interactions ?? interactions!.length > 0) && { interactions }),
    tuning,
  });
  return marks.length > 0
    ? withConditions(
        whole,
        keys.filter((key) => !isOpen(key)),
      )
    : whole;
}
