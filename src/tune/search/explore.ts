import type { Judge } from './judge.ts';
import type { Random } from './random.ts';
import type { Candidate, Space } from './space.ts';
import { renders, type Trial, type Trials } from './trials.ts';
import type { Tweak } from './tweaks.ts';

/** What the steps of one component's search share. */
export interface Search {
  space: Space;
  trials: Trials;
  judge: Judge;
  random: Random;
  /** What each tweak did when it was tried alone. */
  singles: Map<Tweak, Trial>;
}

/** The shares of the budget at which each step ends. */
const UNTIL = { singles: 0.45, mixes: 0.72, merges: 0.95 };
/** Mixes in a row that may show nothing new: while some branch is not reached, and once all are. */
const MAX_FRUITLESS = { seeking: 40, done: 10 };
const MERGES_A_ROUND = 12;
const MAX_ROUNDS = 8;

/** The first render, and the plainest candidate of each other variant of the props. */
function firstRendersOf({ space, judge: { firstRender } }: Search): Candidate[] {
  const { plan: own, surroundings } = firstRender.candidate;
  return space.plans.map((plan) =>
    plan === own ? firstRender.candidate : { ...space.of(plan, plan.base, []), surroundings },
  );
}

export async function trySingles(search: Search): Promise<void> {
  const { space, trials, judge, singles } = search;
  const tried = new Set<string>();
  const queue = firstRendersOf(search)
    .flatMap((firstRender) =>
      space.tweaksFor(firstRender).map((tweak, rank) => ({ firstRender, tweak, rank })),
    )
    .sort((a, b) => a.rank - b.rank);
  const limit = Math.max(UNTIL.singles, trials.spent + 0.2);
  for (const { firstRender, tweak } of queue) {
    if (trials.spent > limit || trials.isOver) return;
    const key = tweak.part + JSON.stringify(tweak.value);
    if (tried.has(key)) continue;
    tried.add(key);
    const trial = await trials.run(space.tweaked(firstRender, [tweak]));
    singles.set(tweak, trial);
    if (trial.outcome.digest === judge.firstRender.outcome.digest) judge.idle.add(tweak);
    if (trial !== judge.firstRender && trial.outcome.warnings.length > 0) judge.noisy.add(tweak);
  }
}

/** Whether a tweak leaves room for others, as far as is known. */
function mixesWell({ singles, judge }: Search, tweak: Tweak): boolean {
  const alone = singles.get(tweak);
  if (!alone) return !tweak.isLongShot;
  const { hits } = judge.firstRender.outcome;
  if (tweak.isLongShot && alone.outcome.hits.every((hit) => hits.includes(hit))) return false;
  return renders(alone) && !judge.noisy.has(tweak) && (alone.draws || !judge.firstRender.draws);
}

/** Random mixes, mostly built on the trials that were the first to reach a branch. */
export async function tryMixes(search: Search): Promise<void> {
  const { space, trials, judge, random } = search;
  const hits = new Set<number>();
  const features = new Set<number>();
  const parents = firstRendersOf(search);
  const isNews = (trial: Trial): boolean => {
    if (!renders(trial)) return false;
    const before = [hits.size, features.size] as const;
    for (const hit of trial.outcome.hits) hits.add(hit);
    for (const feature of judge.featuresOf(trial)) features.add(feature);
    if (hits.size > before[0] && (trial.draws || !judge.firstRender.draws))
      parents.push(trial.candidate);
    // Any new output counts as one feature, so it takes two to be new in substance.
    return hits.size > before[0] || features.size > before[1] + 1;
  };
  trials.all.forEach(isNews);
  const limit = Math.max(UNTIL.mixes, trials.spent + 0.15);
  for (
    let fruitless = 0;
    fruitless < MAX_FRUITLESS[judge.reachesAll(hits) ? 'done' : 'seeking'] &&
    trials.spent < limit &&
    !trials.isOver;
    fruitless++
  ) {
    const parent = random.pick(parents);
    const usable = space.tweaksFor(parent).filter((tweak) => mixesWell(search, tweak));
    const extras = space.extrasOf(parent);
    const thinned = space.without(
      parent,
      random.some(extras, random.below(Math.ceil(extras.length / 3) + 1)),
    );
    const count = 1 + random.below(Math.min(usable.length, 12) + 1);
    if (isNews(await trials.run(space.tweaked(thinned, random.some(usable, count))))) fruitless = 0;
  }
}

/** Adds props of other trials to the chosen cases, and gives the best set found. */
export async function tryMerges(search: Search, pinned: Trial[], cap: number): Promise<Trial[]> {
  const { space, trials, judge, random } = search;
  const pool = (): Trial[] => trials.all.filter(renders);
  const limit = Math.max(UNTIL.merges, trials.spent + 0.15);
  let chosen = judge.select(pool(), pinned, cap);
  let fruitless = 0;
  for (let round = 0; round < MAX_ROUNDS && trials.spent < limit && !trials.isOver; round++) {
    const unchosen = judge.promising(pool(), chosen).slice(0, MERGES_A_ROUND * 2);
    const growing = chosen.filter((trial) => !pinned.includes(trial));
    if (unchosen.length === 0 || growing.length === 0) break;
    for (let turn = 0; turn < MERGES_A_ROUND && trials.spent < limit; turn++) {
      const grown = growing[(round * MERGES_A_ROUND + turn) % growing.length]!.candidate;
      const taken = new Set(space.tweaksIn(grown).map(pathOfTweak));
      const additions = random
        .some([...unchosen, ...growing], 1 + random.below(3))
        .flatMap(({ candidate }) =>
          candidate.plan === grown.plan ? space.tweaksIn(candidate) : [],
        )
        .filter((tweak) => !taken.has(pathOfTweak(tweak)) && mixesWell(search, tweak));
      await trials.run(space.tweaked(grown, additions));
    }
    const before = chosen;
    chosen = judge.select(pool(), pinned, cap, chosen);
    if (chosen.every((trial) => before.includes(trial)) && ++fruitless === 2) break;
  }
  return chosen;
}

const pathOfTweak = ({ need, name, steps }: Tweak): string => [need, name, ...steps].join('.');
