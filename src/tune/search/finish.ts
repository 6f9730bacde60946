import type { Need } from '../../model/component.ts';
import type { Search } from './explore.ts';
import { reduce } from './first-render.ts';
import { findFullest, findLeast } from './least-and-fullest.ts';
import { renders, type Trial } from './trials.ts';
import type { Tweak } from './tweaks.ts';

export interface Finished {
  least?: Trial;
  fullest?: Trial;
  /** All that are kept, those two included. */
  kept: Trial[];
  /** The smallest examples of output that differs between two renders. */
  unsteady: Trial[];
}

const MAX_ROUNDS = 5;
const MAX_TRIMS = 6;
const MAX_SHRINKS = 12;

/** Takes from each mixed case the props that show nothing that the others lack. */
export async function trim(search: Search, chosen: Trial[], fixed: Trial[]): Promise<Trial[]> {
  const { space, trials, judge } = search;
  const trimmed = [...chosen];
  for (const [index, trial] of chosen.entries()) {
    if (fixed.includes(trial) || trials.spent > 1.2) continue;
    const others = trimmed.toSpliced(index, 1);
    const hasAll = (smaller: Trial): boolean =>
      renders(smaller) &&
      !others.some(({ outcome }) => outcome.digest === smaller.outcome.digest) &&
      // Its exact output is one feature, and may be lost.
      judge.beyond(trial, [...others, smaller]).length <= 1;
    trimmed[index] = await reduce(space, trials, trial, hasAll, MAX_TRIMS);
  }
  return trimmed;
}

/** Renders the chosen cases again, and replaces those whose output then differs. */
export async function finish(
  search: Search,
  needs: Need[],
  start: Trial[],
  cap: number,
): Promise<Finished> {
  const { space, trials, judge } = search;
  const verdicts = new Map<Trial, boolean>();
  const isSteady = async (trial: Trial): Promise<boolean> => {
    if (!verdicts.has(trial)) verdicts.set(trial, await trials.isSteady(trial));
    return verdicts.get(trial)!;
  };
  const isUnsteady = async (trial: Trial): Promise<boolean> =>
    renders(trial) && !(await isSteady(trial));
  const unsteady: Trial[] = [];
  const culprits: Tweak[][] = [];
  const passes = (trial: Trial): boolean =>
    renders(trial) &&
    verdicts.get(trial) !== false &&
    !culprits.some((tweaks) =>
      tweaks.every((tweak) => space.tweaksIn(trial.candidate).includes(tweak)),
    );

  for (let round = 1, chosen = start; ; round++) {
    const least = await findLeast(search, needs, passes);
    const fullest = least && (await findFullest(search, needs, least, passes));
    const pinned = [least, fullest].filter((trial) => trial !== undefined);
    chosen = judge.select(trials.all.filter(passes), pinned, cap, chosen);
    const differing: Trial[] = [];
    for (const trial of chosen.toReversed()) if (await isUnsteady(trial)) differing.unshift(trial);
    const kept = chosen.filter((trial) => !differing.includes(trial));
    if (differing.length === 0 || round === MAX_ROUNDS) return { least, fullest, kept, unsteady };
    const smallest = await reduce(space, trials, differing[0]!, isUnsteady, MAX_SHRINKS);
    const tweaks = space.tweaksIn(smallest.candidate);
    if (!unsteady.includes(smallest)) unsteady.push(smallest);
    if (tweaks.length > 0) culprits.push(tweaks);
  }
}
