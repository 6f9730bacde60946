import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { ITEM, type Format, type Hint } from '../../model/hint.ts';
import { isCapitalized, lastName, nameOf, unwrap } from '../syntax/nodes.ts';
import { readGuard } from './exits.ts';
import { isTracked, memberOf, pathOf, type Origin } from './origin.ts';
import type { Tracker } from './tracker.ts';

const FIRST_ARGUMENT: [RegExp, Format][] = [
  [/^(Date|Date\.parse|parseISO|dayjs|moment|\w+\.fromISO)$/, 'date'],
  [/^URL$/, 'url'],
  [/^document\.querySelector(All)?$/, 'selector'],
  [/^JSON\.parse$/, 'json'],
  [/^(Number|BigInt|(Number\.)?parse(Int|Float))$/, 'numeric'],
  [/^Intl\.\w+$|\.toLocale\w*String$/, 'locale'],
];
const LIST_METHOD =
  /^(map|flatMap|filter|find|findLast|findIndex|some|every|forEach|sort|toSorted|reduce|join)$/;
const METHOD_USES: [RegExp, Hint][] = [
  [LIST_METHOD, { usedAs: 'array' }],
  [
    /^(trim|to(Upper|Lower)Case|split|replace(All)?|charAt|substring|(starts|ends)With|pad\w+)$/,
    { usedAs: 'string' },
  ],
  [/^(toFixed|toPrecision)$/, { usedAs: 'number' }],
  [
    /^(getTime|get(UTC)?FullYear|toISOString|toLocale(Date|Time)String|toDateString)$/,
    { usedAs: 'date' },
  ],
  [/^(slice|includes|indexOf|concat|toString|toLocaleString|at)$/, {}],
];

/** Reads a call, and returns the origins of the parameters of any callback that it is given. */
export function readCall(
  tracker: Tracker,
  call: ast.CallExpression | ast.NewExpression,
): (Origin | undefined)[] {
  const callee = unwrap(call.expression);
  const name = lastName(callee) ?? '';
  const args: readonly Node[] = call.arguments ?? [];
  const [first, second] = args;
  const owner = ast.isPropertyAccessExpression(callee) ? callee.expression : undefined;
  const fullName = owner ? `${lastName(owner)}.${name}` : name;
  const receiver = owner && tracker.originOf(owner);
  const origins = args.map((argument) => tracker.originOf(argument));

  const method = receiver && METHOD_USES.find(([methods]) => methods.test(name));
  if (method) tracker.note(receiver, { hint: method[1] });
  else tracker.hint(callee, { usedAs: 'function' });

  const format = FIRST_ARGUMENT.find(([callees]) => callees.test(fullName))?.[1];
  if (format && !(format === 'url' && second)) tracker.hint(first, { format });
  if (!format && formatsDate(callee, name)) {
    const [given] = origins;
    tracker.note(given && 'fields' in given ? given.fields.get('date') : given, {
      hint: { format: 'date' },
    });
  }
  if (format === 'locale') {
    for (const option of ['currency', 'timeZone'] as const) {
      if (origins[1] && 'fields' in origins[1])
        tracker.note(origins[1].fields.get(option), { hint: { format: option } });
    }
  }
  if (owner && first && /^(includes|indexOf|has|startsWith|endsWith)$/.test(name))
    readMembership(tracker, owner, first);
  if (name === 'slice' && second) {
    const end = tracker.constantOf(second);
    if (typeof end === 'number' && end > 1)
      tracker.note(receiver, { hint: { lengths: [end + 1] } });
  }
  if (first && /^(invariant|assert)$/.test(name)) readGuard(tracker, first, false);
  if (name === 'createPortal') tracker.hint(second, { usedAs: 'container' });
  if (name === 'createElement') tracker.hint(first, { usedAs: 'tag' });
  if (name === 'cloneElement' || fullName === 'Children.only')
    tracker.hint(first, { usedAs: 'element' });
  if (
    second &&
    !tracker.isLocal(second) &&
    isCapitalized(lastName(second) ?? '') &&
    /^is[A-Z]/.test(name)
  ) {
    tracker.note(origins[0], { elementOf: second });
  }
  if (!tracker.isLocal(callee) && origins.some(isTracked)) {
    tracker.findings.handoffs.push({ callee, args: origins, isElement: false });
  } else if (!method && !pathOf(tracker.originOf(callee))) {
    for (const origin of origins) tracker.note(origin, { hint: { handedOn: true } });
  }

  if (fullName.startsWith('Children.')) return [memberOf(origins[0], ITEM)];
  const item = LIST_METHOD.test(name) ? memberOf(receiver, ITEM) : undefined;
  // The index stands for the item's place, which a prop such as `activeIndex` may name.
  return name === 'reduce'
    ? [undefined, item]
    : [item, /sort/i.test(name) ? item : memberOf(item, '#')];
}

/** A formatter that a hook gives, or one of `Intl`'s, has no source to read. */
const formatsDate = (callee: Node, name: string): boolean =>
  /^(format|get|to|parse|render)\w*(Date|DateTime|TimeAgo|RelativeTime)(String)?$|^(timeAgo|dateTime)$/.test(
    name,
  ) ||
  (name === 'format' && /DateTimeFormat|[dD]ate\w*Format/.test(callee.getText()));

function readMembership(tracker: Tracker, collection: Node, member: Node): void {
  const origin = tracker.originOf(collection);
  if (pathOf(origin)) {
    const constant = tracker.constantOf(member);
    if (constant != null) tracker.note(origin, { hint: { contains: [constant] } });
    const item = memberOf(origin, ITEM);
    tracker.note(item, { sameAs: tracker.originOf(member), unread: true });
    tracker.note(tracker.originOf(member), { sameAs: item });
    return;
  }
  let list = tracker.valueBehind(collection);
  if (list && ast.isNewExpression(list)) list = list.arguments?.[0];
  if (!list || !ast.isArrayLiteralExpression(list)) return;
  tracker.hint(member, {
    values: list.elements.flatMap((element) => tracker.constantOf(element) ?? []),
  });
}

/** `TABLE[key]`: the table's keys are the values worth trying. */
export function readLookup(tracker: Tracker, lookup: ast.ElementAccessExpression): void {
  const key = tracker.originOf(lookup.argumentExpression);
  if (!pathOf(key)) return;
  const holder = tracker.originOf(lookup.expression);
  if (pathOf(holder)) {
    tracker.note(key, { sameAs: memberOf(memberOf(holder, ITEM), '#') });
    return;
  }
  const table = tracker.valueBehind(lookup.expression);
  if (table && ast.isObjectLiteralExpression(table)) {
    const values = table.properties.flatMap((property) => nameOf(property) ?? []);
    if (values.length > 0) tracker.note(key, { hint: { values, closed: true } });
  } else if (table && ast.isArrayLiteralExpression(table) && table.elements.length > 0) {
    tracker.note(key, {
      hint: { values: [...new Set([0, table.elements.length - 1])], closed: true },
    });
  }
}
