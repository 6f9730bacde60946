import { planOf } from '../../fixtures/cases/plan.ts';
import type { Component, Need } from '../../model/component.ts';
import { withoutData } from '../../model/data.ts';
import {
  callsHook,
  isProjectFile,
  keyOf,
  lastNameOf,
  taggedWithin,
  type Props,
  type Value,
} from '../../model/value.ts';

const MAX_PARTS = 4;
const MAX_DEPTH = 3;
/** What the last word of a part's name says about its place. */
const OPENS = /(Trigger|Toggle|Header|Button)$/;
const HOLDS_ITEMS = /(Menu|List|Content)$/;
const IS_ITEM = /(Item|Option|Tab|Step|Radio|Checkbox)$/;

/** The nearest of the project's own parents that it needs, or else all that it can use. */
export function parentsOf({ needs }: Component): Need[] {
  const own = needs.filter(
    ({ type }) =>
      typeof type !== 'string' && isProjectFile(type) && !/Providers?$/.test(lastNameOf(type)),
  );
  const needed = own.filter(({ spare }) => !spare);
  return needed.length > 0 ? needed.slice(-1) : own;
}

/** Values that a test can write only for the component under test. */
const isAwkward = (props: Props): boolean =>
  callsHook(props) || [...taggedWithin(Object.values(props))].some(({ kind }) => kind === 'cast');

/** The second of two items differs in its text, and so in the values that tell items apart. */
const second = (props: Props): Props =>
  Object.fromEntries(
    Object.entries(props).map(([name, value]) => [
      name,
      typeof value === 'string' &&
      /^(children|id|value|label|\w+Id)$/.test(name) &&
      value.includes(name.slice(0, 2))
        ? `${value} 2`
        : value,
    ]),
  );

function elementsOf(part: Component, inner: Value[]): Value[] {
  const props = withoutData(planOf(part)[0]!.base);
  if (isAwkward(props)) return [];
  const own = inner.length > 0 ? { ...props, children: inner } : props;
  return (IS_ITEM.test(part.name) ? [own, second(own)] : [own]).map((each) => ({
    kind: 'element',
    type: part.reference,
    props: each,
  }));
}

/**
 * The components that need this one around them, put together as its children. A menu or a set of
 * tabs has nothing for a user to do without them.
 */
export function partsOf(parent: Component, all: Component[], depth = 1): Value[] {
  if (depth > MAX_DEPTH) return [];
  const parts = all
    .filter(
      (part) =>
        part !== parent &&
        parentsOf(part).some(({ type }) => keyOf(type) === keyOf(parent.reference)),
    )
    .sort(
      (a, b) =>
        Number(OPENS.test(b.name)) - Number(OPENS.test(a.name)) || a.name.length - b.name.length,
    )
    .slice(0, MAX_PARTS);
  const holder = parts.find(({ name }) => HOLDS_ITEMS.test(name));
  const items = holder ? parts.filter(({ name }) => IS_ITEM.test(name)) : [];
  const build = (part: Component): Value[] =>
    elementsOf(part, [
      ...partsOf(part, all, depth + 1),
      ...(part === holder ? items.flatMap(build) : []),
    ]);
  return parts.filter((part) => !items.includes(part)).flatMap(build);
}
