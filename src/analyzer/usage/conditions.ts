import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { walk } from '../syntax/nodes.ts';
import { pathOf, type Origin } from './origin.ts';
import type { Tracker } from './tracker.ts';

export const K = ast.SyntaxKind;
export const EQUAL = [K.EqualsEqualsEqualsToken, K.EqualsEqualsToken];
export const UNEQUAL = [K.ExclamationEqualsEqualsToken, K.ExclamationEqualsToken];
const ORDER = [
  K.LessThanToken,
  K.LessThanEqualsToken,
  K.GreaterThanToken,
  K.GreaterThanEqualsToken,
];
const ARITHMETIC = [K.MinusToken, K.AsteriskToken, K.SlashToken, K.PercentToken];

/** The list or text whose length `origin` is. */
export function measuredBy(origin: Origin | undefined): Origin | undefined {
  const path = pathOf(origin);
  return path?.at(-1) === 'length' ? { path: path.slice(0, -1) } : undefined;
}

export function readBinary(
  tracker: Tracker,
  { left, right, operatorToken }: ast.BinaryExpression,
): void {
  const operator = operatorToken.kind;
  if (operator === K.AmpersandAmpersandToken) countCondition(tracker, left);
  if (ARITHMETIC.includes(operator))
    for (const side of [left, right]) tracker.hint(side, { usedAs: 'number' });
  if (EQUAL.includes(operator) || UNEQUAL.includes(operator)) readEquality(tracker, left, right);
  if (!ORDER.includes(operator)) return;
  for (const [side, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const limit = tracker.constantOf(other);
    if (typeof limit !== 'number') continue;
    const splitsAbove =
      (operator === K.GreaterThanToken || operator === K.LessThanEqualsToken) === (side === left);
    const sides = splitsAbove ? [limit + 1, limit] : [limit - 1, limit];
    const measured = measuredBy(tracker.originOf(side));
    if (measured) tracker.note(measured, { hint: { lengths: sides } });
    else tracker.hint(side, { values: sides, usedAs: 'number' });
  }
}

export function readEquality(tracker: Tracker, left: Node, right: Node): void {
  for (const [side, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const origin = tracker.originOf(side);
    const path = pathOf(origin);
    if (!path) continue;
    const constant = tracker.constantOf(other);
    const measured = measuredBy(origin);
    if (measured && typeof constant === 'number')
      tracker.note(measured, { hint: { lengths: [constant] } });
    else if (constant != null) tracker.note(origin, { hint: { values: [constant] } });
    else if (path.at(-1) === 'type' && !tracker.isLocal(other)) {
      tracker.note({ path: path.slice(0, -1) }, { elementOf: other });
    } else tracker.note(origin, { sameAs: tracker.originOf(other) });
  }
}

/** Calls `visit` with each input that an expression mentions, also through local names. */
export function forEachInput(
  tracker: Tracker,
  expression: Node,
  visit: (origin: Origin) => void,
): void {
  walk(expression, (node) => {
    if (!ast.isIdentifier(node) && !ast.isAccessExpression(node)) return true;
    const origin = tracker.originOf(node);
    if (!origin && ast.isElementAccessExpression(node)) return true;
    if (pathOf(origin)) visit(measuredBy(origin) ?? origin!);
    return false;
  });
}

export function countCondition(tracker: Tracker, condition: Node): void {
  forEachInput(tracker, condition, (origin) => tracker.note(origin, { hint: { conditions: 1 } }));
}
