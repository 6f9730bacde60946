import type { Case, KeptCases } from '../../model/case.ts';
import { DATA } from '../../model/data.ts';
import type { Supply } from '../../model/learned.ts';
import { isTagged, keyOf, objectOf, propAt, type Props, type Value } from '../../model/value.ts';

/** Fresh cases, with other names for those of their supplies that kept ones use for something else. */
export function besideKept(kept: KeptCases, fresh: KeptCases): KeptCases & { supplies: Supply[] } {
  const supplies = [...(kept.supplies ?? [])];
  const names = new Map<string, string>();
  for (const supply of fresh.supplies ?? []) {
    const same = supplies.find(({ answer }) => keyOf(answer) === keyOf(supply.answer));
    let name = same?.name ?? supply.name;
    for (let turn = 2; !same && supplies.some((other) => other.name === name); turn++)
      name = `${supply.name}${turn}`;
    if (!same) supplies.push({ ...supply, name });
    names.set(DATA + supply.name, DATA + name);
  }
  const renamed = (entry: Case): Case => ({
    ...entry,
    props: Object.fromEntries(
      Object.entries(entry.props).map(([key, value]) => [names.get(key) ?? key, value]),
    ),
  });
  return {
    ...fresh,
    supplies,
    cases: fresh.cases.map(renamed),
    interactions: fresh.interactions?.map(renamed),
  };
}

function filled(own: Value, other: Value | undefined): Value {
  if (Array.isArray(own) && Array.isArray(other))
    return own.map((item, at) => filled(item, other[at] ?? other[0]));
  if (!isTagged(own) || !isTagged(other)) return own;
  if (own.kind === 'cast' && other.kind === 'cast')
    return { ...own, value: filled(own.value, other.value) };
  return own.kind === 'object' && other.kind === 'object'
    ? objectOf(withMissing(own.entries, other.entries))
    : own;
}

const withMissing = (own: Props, other: Props): Props =>
  Object.fromEntries(
    [...new Set([...Object.keys(own), ...Object.keys(other)])].map((name) => [
      name,
      Object.hasOwn(own, name) ? filled(own[name]!, propAt(other, name)) : other[name]!,
    ]),
  );

/** A kept case with what a fresh one has and it lacks. It keeps its title and values, so its snapshot still judges it. */
export const completedBy = (old: Case, { props, surroundings }: Case): Case => ({
  ...old,
  props: withMissing(old.props, props),
  surroundings: surroundings.map(
    (outer) => old.surroundings.find(({ id }) => id === outer.id) ?? outer,
  ),
});
