import { titlePart } from '../../fixtures/cases/titles.ts';
import { DATA, FAILED, isUnanswered, LOADING, SERVER_ERROR } from '../../model/data.ts';
import { ITEM } from '../../model/hint.ts';
import { NOT_SUPPLIED } from '../../model/learned.ts';
import {
  isTagged,
  keyOf,
  objectOf,
  type Primitive,
  propAt,
  type Props,
  type Value,
} from '../../model/value.ts';
import { labelOf } from '../../fixtures/values/states.ts';
import type { Outcome } from '../messages.ts';
import type { Tweak } from '../search/tweaks.ts';

const UNANSWERED = new Map([
  [keyOf(LOADING), 'loading'],
  [keyOf(SERVER_ERROR), 'server error'],
  [keyOf(FAILED), 'request fails'],
]);

/** How a title names what sets `value` apart from the usual one. */
export function differencesIn(
  path: string[],
  usual: Value | undefined,
  value: Value | undefined,
): string[] {
  if (
    keyOf(usual) === keyOf(value) ||
    [usual, value].some((each) => isTagged(each) && each.kind === 'call')
  )
    return [];
  const named = (label: string): string[] => [titlePart({ path, label })];
  if (value === undefined || keyOf(value) === keyOf(NOT_SUPPLIED)) {
    if (path.length === 1) return [`without ${path[0]!.replace(DATA, '')}`];
    return named(typeof usual === 'boolean' ? String(!usual) : 'none');
  }
  if (isUnanswered(value)) return named(UNANSWERED.get(keyOf(value))!);
  if (Array.isArray(value) && Array.isArray(usual) && value.length > 0 && usual.length > 0)
    return differencesIn([...path, ITEM], usual[0], value[0]);
  if (!isTagged(value)) return named(labelOf(value));
  if (
    value.kind === 'function' &&
    isTagged(value.returns) &&
    isTagged(usual) &&
    usual.kind === 'function'
  )
    return differencesIn(path, usual.returns, value.returns);
  if (value.kind === 'function') return named(`returns ${labelOf(value.returns ?? NOT_SUPPLIED)}`);
  if (value.kind !== 'object') return named(labelOf(value));
  const before = isTagged(usual) && usual.kind === 'object' ? usual.entries : undefined;
  if (!before && path.length > 1) return named('given');
  const names = Object.keys({ ...value.entries, ...before });
  const parts = names.flatMap((name) =>
    differencesIn([...path, name], before && propAt(before, name), propAt(value.entries, name)),
  );
  return parts
    .filter((part) => !part.endsWith(': function') && !part.endsWith(': returns undefined'))
    .slice(0, 2);
}

export const tweakOf = (name: string, usual: Value | undefined, value: Value): Tweak => ({
  name,
  value,
  steps: [],
  leaf: value,
  part: differencesIn([name], usual, value).join(', ') || `other ${name.replace(DATA, '')}`,
  isLongShot: true,
});

function replaced(value: Value, from: Primitive, to: Primitive): Value {
  if (Array.isArray(value)) return value.map((item) => replaced(item, from, to));
  if (!isTagged(value)) return value === from ? to : value;
  if (value.kind === 'cast') return { ...value, value: replaced(value.value, from, to) };
  if (value.kind !== 'object') return value;
  return objectOf(
    Object.fromEntries(
      Object.entries(value.entries).map(([name, part]) => [name, replaced(part, from, to)]),
    ),
  );
}

const MAX_COMPARED = 12;

/** Where the source compared a part of a prop with something else, the prop with that in its place. */
export function comparedTweaks(props: Props, compared: Outcome['compared'] = []): Tweak[] {
  const pairs = compared
    .flatMap(
      ([a, b]) =>
        [
          [a, b],
          [b, a],
        ] as const,
    )
    .filter(([from, to]) => typeof from !== 'boolean' && typeof from === typeof to);
  return pairs
    .flatMap(([from, to]) =>
      Object.entries(props).flatMap(([name, value]) => {
        const other = replaced(value, from, to);
        return keyOf(other) === keyOf(value) ? [] : [tweakOf(name, value, other)];
      }),
    )
    .slice(0, MAX_COMPARED);
}
