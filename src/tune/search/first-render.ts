import type { Need } from '../../model/component.ts';
import { withoutData } from '../../model/data.ts';
import type { Random } from './random.ts';
import { shrink, withFewerProps } from './shrink.ts';
import { needIdsOf, type Candidate, type Space } from './space.ts';
import { renders, type Trial, type Trials } from './trials.ts';

const MAX_MIXES = 40;
const MAX_SHRINKS = 30;

function* attempts(
  space: Space,
  needs: Need[],
  known: Candidate[],
  random: Random,
): Generator<Candidate> {
  const bases = space.plans.map((plan) => space.of(plan, plan.base, needs));
  const fulls = space.plans.map((plan) => space.of(plan, plan.all, needs));
  yield* bases;
  yield* space.plans.map((plan) => space.of(plan, plan.required, needs));
  yield* [...fulls, ...known];
  if (space.component.data)
    yield space.of(space.plans[0]!, withoutData(space.plans[0]!.base), needs);
  const [base, full] = [bases[0]!, fulls[0]!];
  const tweaks = space.tweaksFor(base);
  for (let turn = 0; turn < Math.max(tweaks.length, MAX_MIXES); turn++) {
    if (turn < tweaks.length) yield space.tweaked(base, [tweaks[turn]!]);
    if (turn >= MAX_MIXES) continue;
    const extras = space.extrasOf(full);
    const half = space.without(full, random.some(extras, extras.length / 2));
    yield space.tweaked(half, random.some(tweaks, random.below(4)));
  }
}

/** The smallest trial that passes `test`, starting from one that does. */
export async function reduce(
  space: Space,
  trials: Trials,
  start: Trial,
  test: (trial: Trial) => boolean | Promise<boolean>,
  limit = MAX_SHRINKS,
): Promise<Trial> {
  const holds = async (candidate: Candidate): Promise<boolean> => test(await trials.run(candidate));
  const smaller = (candidate: Candidate): Iterable<Candidate> => withFewerProps(space, candidate);
  return trials.run(await shrink(start.candidate, smaller, holds, limit));
}

/** What the search builds on: a simple trial that draws, or else one that at least renders. */
export async function findFirstRender(
  space: Space,
  trials: Trials,
  needs: Need[],
  known: Candidate[],
  random: Random,
): Promise<Trial | undefined> {
  let blank: Trial | undefined;
  let isFirst = true;
  for (const candidate of attempts(space, needs, known, random)) {
    const trial = await trials.run(candidate);
    if (trial.draws) return isFirst ? trial : reduce(space, trials, trial, ({ draws }) => draws);
    if (renders(trial)) blank ??= trial;
    if (trials.spent > (blank ? 0.8 : 1.5)) break;
    isFirst = false;
  }
  // The budget may run out before the attempts reach one that has already rendered.
  const wanted = needIdsOf(space.of(space.plans[0]!, {}, needs));
  return (
    blank ?? trials.all.find((trial) => renders(trial) && needIdsOf(trial.candidate) === wanted)
  );
}
