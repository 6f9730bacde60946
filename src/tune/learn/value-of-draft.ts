import { dateFor, numberFor, stringFor } from '../../fixtures/values/named-values.ts';
import {
  inside,
  itemOf,
  namesIn,
  turnOf,
  type ValuePath,
  wordsOf,
} from '../../fixtures/values/value-path.ts';
import { answerOf } from '../../model/data.ts';
import { ITEM } from '../../model/hint.ts';
import { NOT_SUPPLIED } from '../../model/learned.ts';
import { callOf, objectOf, type Props, type Value } from '../../model/value.ts';
import { AWAITED, type Draft, draftsWithin, hasMembers, partsIn, RESULT } from './draft.ts';

const MAX_ITEMS = 3;

const QUESTION = /^(is|has|can|should|show|allow|loaded|ready|enabled)\b/;
const VERB =
  /^(on|handle|set|toggle|log|login|logout|sign|refetch|refresh|reload|dispatch|add|remove|update|delete|create|open|close|clear|reset|save|submit|select|fetch|load|notify|navigate|mutate|mount|unmount)\b/;
const AMOUNT =
  /\b(count|total|amount|price|quantity|index|age|score|size|width|height|page|pages|number|percent|rating)$/;

const wordsAt = (where: ValuePath): string => wordsOf(namesIn(where).at(-1) ?? '');

const recorded = (where: ValuePath, returns?: Value): Value =>
  callOf(answerOf('recorded'), namesIn(where).at(-1)!, ...(returns === undefined ? [] : [returns]));

/** Nothing showed what kind of value it is, so its name decides. */
function guessed(draft: Draft, where: ValuePath, isJson: boolean): Value | undefined {
  const words = wordsAt(where);
  const isResult = where.path.at(-1) === RESULT || where.path.at(-1) === AWAITED;
  const isFlag = draft.isTested && !(draft.isShown && isResult) && !/\b(id|token)$/.test(words);
  if (QUESTION.test(words) || isFlag) return turnOf(where) % 2 === 0;
  if (isResult)
    return draft.isShown || /^(get|format|t|translate)\b/.test(words)
      ? stringFor(where)
      : undefined;
  if (!isJson && VERB.test(words)) return draft.isOwn ? recorded(where) : { kind: 'function' };
  if (AMOUNT.test(words)) return numberFor(where);
  if (where.path.at(-1) !== ITEM && /[^su]s$/.test(words)) return [];
  return where.path.length === 1 && isJson ? objectOf({}) : stringFor(where);
}

/** In a list, the first item has the chosen value and the others have its rivals. */
function chosen({ value, compared = [] }: Draft, where: ValuePath): Value {
  const others = compared.filter((each) => each !== value);
  const turn = turnOf(where);
  if (turn === 0) return value!;
  if (others[turn - 1] !== undefined) return others[turn - 1]!;
  if (typeof value === 'boolean') return !value;
  return typeof value === 'number' ? value + turn : stringFor(where);
}

function membersOfDraft(
  draft: Draft,
  valueOf: (part: Draft, name: string) => Value | undefined,
): Props {
  return Object.fromEntries(
    partsIn(draft).flatMap(([name, part]) => {
      const value = [ITEM, RESULT].includes(name) ? undefined : valueOf(part, name);
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

function madeUp(draft: Draft, where: ValuePath, isJson: boolean): Value | undefined {
  if (!draft.isOn) return undefined;
  if (draft.value !== undefined) return chosen(draft, where);
  const partAt = (step: string, at = inside(where, step)): Value | undefined =>
    draft.parts?.[step] && madeUp(draft.parts[step], at, isJson);
  const items = (): Value[] => {
    const item = draft.parts?.[ITEM] ?? { isOn: true };
    const rivals = Math.max(
      ...[...draftsWithin(item)].map((each) => each.draft.compared?.length ?? 0),
    );
    // Lists inside lists would multiply.
    const length = draft.isEmpty
      ? 0
      : where.positions.length > 1
        ? 1
        : Math.min(MAX_ITEMS, Math.max(2, rivals));
    return Array.from(
      { length },
      (_, index) => madeUp(item, itemOf(where, index), isJson) ?? [],
    ).flatMap((each) => (item.isOn ? [each] : []));
  };
  switch (draft.use) {
    case 'list':
      return items();
    case 'table':
      return objectOf(Object.fromEntries(items().map((item, index) => [`key${index + 1}`, item])));
    case 'function': {
      const returns = partAt(RESULT);
      if (draft.isRecorded) return recorded(where, returns);
      return { kind: 'function', ...(returns !== undefined && { returns }) };
    }
    case 'promise':
      return { kind: 'promise', value: partAt(AWAITED, where) ?? NOT_SUPPLIED };
    case 'component':
      return { kind: 'component', label: stringFor(where) };
    case 'number':
      return numberFor(where);
    case 'date':
      return dateFor(where);
    case 'moment':
      return isJson ? dateFor(where) : { kind: 'builtIn', name: 'Date', args: [dateFor(where)] };
    case 'text':
    case undefined:
      if (hasMembers(draft)) return objectOf(membersOfDraft(draft, (_, name) => partAt(name)));
      if (!draft.use) return guessed(draft, where, isJson);
      return AMOUNT.test(wordsAt(where)) && !draft.hasTextMethod
        ? numberFor(where)
        : stringFor(where);
  }
}

/** The literal for a draft: all of a made-up value, or the members that differ from a real one. */
export function valueOfDraft(
  draft: Draft,
  where: ValuePath,
  options: { isJson: boolean; recordsCalls: boolean },
): Value | undefined {
  if (draft.isOn) {
    const value = madeUp(draft, where, options.isJson);
    return draft.real === 'pending' && draft.use !== 'promise'
      ? { kind: 'promise', value: value ?? true }
      : value === undefined
        ? true
        : value;
  }
  const partOf = (part: Draft, name: string): Value | undefined =>
    valueOfDraft(part, inside(where, name), options);
  const returns = draft.parts?.[RESULT] && partOf(draft.parts[RESULT], RESULT);
  if (returns !== undefined) return { kind: 'function', returns };
  const members = membersOfDraft(draft, partOf);
  if (Object.keys(members).length === 0) return undefined;
  // Without its provider a context's own functions mostly throw, and a package's do nothing that shows.
  const idle = membersOfDraft(draft, ({ real, isOwn, parts }, name) =>
    options.recordsCalls && real === 'function' && isOwn && !parts
      ? recorded(inside(where, name))
      : undefined,
  );
  return objectOf({ ...idle, ...members });
}
