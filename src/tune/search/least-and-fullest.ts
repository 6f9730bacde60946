import { ALL_PROPS } from '../../fixtures/cases/titles.ts';
import type { Need } from '../../model/component.ts';
import { propAt } from '../../model/value.ts';
import type { Search } from './explore.ts';
import { reduce } from './first-render.ts';
import type { Trial } from './trials.ts';

type Test = (trial: Trial) => boolean;

const MAX_CUTS = 24;

/** "Required props only", or the nearest thing to it that passes. */
export async function findLeast(
  { space, trials, judge }: Search,
  needs: Need[],
  passes: Test,
): Promise<Trial | undefined> {
  const plan = space.plans[0]!;
  const required = await trials.run(space.of(plan, plan.required, needs));
  if (passes(required)) return required;
  const [smallest] = trials.all
    .filter((trial) => passes(trial) && !judge.isElsewhere(trial))
    .sort((a, b) => space.extrasOf(a.candidate).length - space.extrasOf(b.candidate).length);
  return smallest && reduce(space, trials, smallest, passes);
}

/** "All props", or as many of them as pass when they are added to `least`. */
export async function findFullest(
  { space, trials, singles }: Search,
  needs: Need[],
  least: Trial,
  passes: Test,
): Promise<Trial> {
  const { plan } = least.candidate;
  const whole = { ...space.of(plan, plan.all, needs), title: ALL_PROPS };
  const all = await trials.run(whole);
  if (passes(all)) return all;

  let fullest = least;
  let cuts = 0;
  const add = async (names: string[]): Promise<void> => {
    if (names.length === 0 || cuts++ > MAX_CUTS) return;
    const { candidate } = fullest;
    const added = Object.fromEntries(names.map((name) => [name, propAt(plan.all, name)!]));
    const { props } = space.of(plan, { ...candidate.props, ...added }, needs);
    const trial = await trials.run({ ...candidate, props, title: ALL_PROPS });
    if (passes(trial)) fullest = trial;
    else if (names.length > 1) {
      await add(names.slice(0, names.length >> 1));
      await add(names.slice(names.length >> 1));
    }
  };
  const barred = new Set([
    ...space.extrasOf(least.candidate),
    ...space.tweaksIn(whole).flatMap((tweak) => {
      const alone = singles.get(tweak);
      return alone && !passes(alone) ? [tweak.name] : [];
    }),
  ]);
  await add(Object.keys(plan.all).filter((name) => !barred.has(name)));
  return fullest;
}
