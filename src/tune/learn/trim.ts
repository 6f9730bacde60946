import { keyOf, partsOf, propAt, type Props, type Value } from '../../model/value.ts';
import type { Outcome } from '../messages.ts';
import { partsIn } from './draft.ts';
import type { Explorer, Visit } from './explore-worlds.ts';
import { signsOf } from './rank.ts';

const MAX_CUTS = 16;

const leavesOf = (value: Value): Value[] =>
  typeof value === 'object' && value !== null ? partsOf(value).flatMap(leavesOf) : [value];

/** Whether a text in `value` stands in one of the traits. */
export const isShownIn = (traits: string[], value: Value): boolean =>
  leavesOf(value).some(
    (leaf) =>
      typeof leaf === 'string' && leaf.length > 2 && traits.some((trait) => trait.includes(leaf)),
  );

/** A visit's props, without the values that neither show nor lead the component's own code anywhere. */
export async function trimmed(
  { worlds, marks, render }: Explorer,
  visit: Visit,
  beside: Props,
): Promise<Props> {
  let { world, props } = visit;
  const { outcome } = visit;
  const cuts = world
    .filter(
      ({ key, asked }) =>
        asked?.seam !== 'element' && keyOf(propAt(props, key)) !== keyOf(propAt(beside, key)),
    )
    .flatMap(({ key, draft }) => [
      { key, member: undefined },
      ...(draft.isOn
        ? []
        : partsIn(draft).flatMap(([member, { isOn }]) => (isOn ? [{ key, member }] : []))),
    ]);
  const signs = (of: Outcome): string => signsOf(marks, of).map(String).sort().join();
  const isAsGood = (other: Outcome, key: string): boolean => {
    if (other.error !== undefined || other.digest === outcome.digest)
      return other.error === undefined;
    const lost = outcome.traits.filter((trait) => !other.traits.includes(trait));
    const isNoWorse =
      !other.flaws && other.isBlank === outcome.isBlank && lost.length * 2 < outcome.traits.length;
    return (
      isNoWorse && signs(other) === signs(outcome) && !isShownIn(lost, propAt(props, key) ?? null)
    );
  };
  let left = MAX_CUTS;
  for (const { key, member } of cuts) {
    const less = structuredClone(world).filter(
      (source) => member !== undefined || source.key !== key,
    );
    const part =
      member === undefined
        ? undefined
        : less.find((source) => source.key === key)?.draft.parts![member];
    if (part) part.isOn = false;
    const fewer = worlds.propsOf(less);
    if (keyOf(fewer) !== keyOf(props) && left-- > 0 && isAsGood(await render(fewer), key))
      [world, props] = [less, fewer];
  }
  return props;
}
