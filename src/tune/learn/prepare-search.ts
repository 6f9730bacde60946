import { withLearned } from '../../fixtures/cases/with-learned.ts';
import type { Case } from '../../model/case.ts';
import type { Component, Need } from '../../model/component.ts';
import type { Gestures, Mark } from '../messages.ts';
import { Space } from '../search/space.ts';
import { settleSurroundings } from '../search/surroundings.ts';
import { type RendersOf, type Trial, Trials } from '../search/trials.ts';
import { borrow, helperFor } from './borrow.ts';
import { type OwnMarks, tagsDrawn } from './content.ts';
import { isWrong } from './explore-worlds.ts';
import { learn, type Lesson } from './learn.ts';
import { compareRanks, rankOfOutcome } from './rank.ts';

export interface Ground {
  rendersOf: RendersOf;
  /** Those of the whole file. */
  marks: Mark[];
  ownMarks: OwnMarks;
  lendable: Need[];
  /** The elements that the page must have, such as the target of a portal. */
  pageIds: string[];
  /** Absent where no steps can be taken. */
  gestures?: Gestures;
  /** Nothing rendered in an earlier search, so a package's components and a hook's result may be replaced. */
  isLastTry?: boolean;
  /** A case that failed in an earlier search, where the real content may lie. */
  retry?: Case;
}

/** Where the search over props begins. */
export interface Prepared {
  space: Space;
  trials: Trials;
  needs: Need[];
  borrowed: string[];
  lesson?: Lesson;
}

/** Real providers come first, since a made-up value can hide that one is missing. */
export async function prepareSearch(analyzed: Component, ground: Ground): Promise<Prepared> {
  const { rendersOf, ownMarks, lendable } = ground;
  const space = new Space(analyzed);
  const trials = new Trials(rendersOf(analyzed));
  const settled = await settleSurroundings(space, trials);
  const plan = space.plans[0]!;
  const starts: Trial[] = [];
  for (const props of [plan.base, plan.required, plan.all])
    starts.push(await trials.run(space.of(plan, props, settled)));
  const rankOf = ({ outcome }: Trial): number[] => {
    const [renders, ...rest] = rankOfOutcome(ownMarks, outcome);
    return renders ? [renders, tagsDrawn(ownMarks, outcome.drawn)] : [0, rest[0]!];
  };
  const start = starts.toSorted((a, b) => compareRanks(rankOf(b), rankOf(a)))[0]!;
  if (trials.isOver || start.outcome.isUnloadable || start.outcome.isFatal)
    return { space, trials, needs: settled, borrowed: [] };

  const helper = await helperFor(analyzed, start, lendable, rendersOf(analyzed));
  const lent = helper ? [helper] : await borrow(analyzed, start, lendable, rendersOf(analyzed));
  const placed = { ...analyzed, needs: [...lent, ...analyzed.needs] };
  const needs = helper ? lent : [...lent, ...settled];
  const learnFrom = ({ candidate }: Pick<Trial, 'candidate'>): Promise<Lesson> =>
    learn(placed, lent.length > 0 ? new Space(placed).within(candidate, needs) : candidate, ground);
  // Props that fail were on the way to more than those that merely render.
  const retried =
    ground.retry &&
    (await trials.run(
      space.within(
        space.fromCase({ ...ground.retry, surroundings: [], steps: undefined }),
        settled,
      ),
    ));
  const wrong = [...starts, ...(retried ? [retried] : [])].findLast(
    ({ outcome }) => isWrong(outcome) && !outcome.isFatal && !outcome.neverMounted,
  );
  const stepped = retried?.candidate &&
    ground.retry?.steps && { candidate: { ...retried.candidate, steps: ground.retry.steps } };
  const failing = stepped ?? (wrong === start ? undefined : wrong);
  const mended = failing && (await learnFrom(failing));
  const lesson = mended?.isSound ? mended : await learnFrom(start);
  const borrowed = lent.map(({ id }) => id);
  const isSame = lent.length + Object.keys(lesson.usual).length + lesson.variations.length === 0;
  if (isSame) return { space, trials, needs, borrowed, lesson };
  const component = withLearned(placed, { supplies: lesson.supplies, tuning: lesson });
  return {
    space: new Space(component, lesson),
    trials: new Trials(rendersOf(component)),
    needs,
    borrowed,
    lesson,
  };
}
