import { surroundingOf } from '../../fixtures/cases/plan.ts';
import { type Component, type Need, needOf } from '../../model/component.ts';
import { groupBy } from '../../model/support/group-by.ts';
import type { Outcome } from '../messages.ts';
import type { Renders, Trial } from '../search/trials.ts';
import { isRenderHelper } from './render-helpers.ts';

const MAX_OFFERED = 12;
const MAX_BORROWED = 3;

/** The providers of the project's other components, the most used first. */
export function lendableIn(components: Component[]): Need[] {
  const providers = components
    .flatMap(({ needs }) => needs)
    .filter(
      ({ type, provides, generated, followsSource }) =>
        typeof type !== 'string' && provides.length > 0 && !generated && !followsSource,
    );
  return groupBy(providers, ({ id }) => id)
    .sort((a, b) => b.length - a.length || (a[0]!.id < b[0]!.id ? -1 : 1))
    .map(([need]) => ({ ...need!, spare: true }));
}

/** The project's render helper in which a failing candidate gets further. It holds all providers, so it stands alone. */
export async function helperFor(
  component: Component,
  { candidate, outcome }: Trial,
  lendable: Need[],
  render: Renders,
): Promise<Need | undefined> {
  for (const helper of outcome.error === undefined ? [] : lendable.filter(isRenderHelper)) {
    const next = await render({ ...candidate, surroundings: [surroundingOf(component, helper)] });
    if (isFurther(next, outcome)) return helper;
  }
  return undefined;
}

/** An error from a provider itself comes before any of the component's code. */
const isFurther = (next: Outcome, before: Outcome): boolean =>
  next.error === undefined ? !next.isBlank : next.hits.length > before.hits.length;

/** The providers, of those that its source does not call for, with which a failing candidate gets further. */
export async function borrow(
  component: Component,
  failed: Trial,
  lendable: Need[],
  render: Renders,
): Promise<Need[]> {
  const offered = lendable
    .filter((need) => !isRenderHelper(need) && !needOf(component, need))
    .slice(0, MAX_OFFERED);
  let borrowed: Need[] = [];
  let { outcome } = failed;
  while (outcome.error !== undefined && borrowed.length < MAX_BORROWED) {
    const before = outcome;
    for (const need of offered.filter((each) => !borrowed.includes(each))) {
      const around = [need, ...borrowed].map((each) => surroundingOf(component, each));
      const next = await render({
        ...failed.candidate,
        surroundings: [...around, ...failed.candidate.surroundings],
      });
      if (next.isFatal) return [];
      if (!isFurther(next, before)) continue;
      [borrowed, outcome] = [[need, ...borrowed], next];
      break;
    }
    if (outcome === before) break;
  }
  return borrowed;
}
