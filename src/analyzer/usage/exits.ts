import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Hint } from '../../model/hint.ts';
import { isCallTo, isJsx, isNullish, literalOf, openingOf, unwrap } from '../syntax/nodes.ts';
import { EQUAL, forEachInput, K, measuredBy, UNEQUAL } from './conditions.ts';
import { pathOf, type Origin } from './origin.ts';
import type { Tracker } from './tracker.ts';

/** Whether a branch does nothing but end in `return` or `throw`. */
export function exitOf(branch: Node): Node | undefined {
  const last = ast.isBlock(branch) ? branch.statements.at(-1) : branch;
  return last && (ast.isReturnStatement(last) || ast.isThrowStatement(last)) ? last : undefined;
}

/** Notes the states of the inputs in which `condition` comes out as `outcome`. */
export function readExit(
  tracker: Tracker,
  condition: Node,
  outcome: boolean,
  key: 'hides' | 'refuses',
  depth = 0,
): boolean {
  const node = unwrap(condition);
  const state = (origin: Origin | undefined, when: NonNullable<Hint['hides']>[number]): boolean => {
    const measured = measuredBy(origin);
    if (measured && when !== 'falsy') return false;
    tracker.note(measured ?? origin, { hint: { [key]: [measured ? 'empty' : when] } });
    return pathOf(origin) !== undefined;
  };
  if (ast.isPrefixUnaryExpression(node) && node.operator === K.ExclamationToken) {
    return readExit(tracker, node.operand, !outcome, key, depth);
  }
  if (!ast.isBinaryExpression(node)) {
    if (state(tracker.originOf(node), outcome ? 'truthy' : 'falsy')) return true;
    const value = ast.isIdentifier(node) && depth < 3 ? tracker.valueBehind(node) : undefined;
    return value !== undefined && readExit(tracker, value, outcome, key, depth + 1);
  }
  const {
    left,
    right,
    operatorToken: { kind },
  } = node;
  if (kind === K.BarBarToken || kind === K.AmpersandAmpersandToken) {
    // Where both sides must hold for the exit, it is enough to avoid one of them.
    const needsBoth = (kind === K.AmpersandAmpersandToken) === outcome;
    const found = readExit(tracker, left, outcome, key, depth);
    return (found && needsBoth) || readExit(tracker, right, outcome, key, depth) || found;
  }
  const origin = tracker.originOf(left);
  const constant = tracker.constantOf(right);
  if (kind === K.GreaterThanToken && constant === 0 && !outcome) return state(origin, 'falsy');
  if (!EQUAL.includes(kind) && !UNEQUAL.includes(kind)) return false;
  const whenEqual = EQUAL.includes(kind) === outcome;
  if (isNullish(right) || constant === 0 || constant === false)
    return state(origin, whenEqual ? 'falsy' : 'truthy');
  if (constant === true) return state(origin, whenEqual ? 'truthy' : 'falsy');
  return whenEqual && constant !== undefined && state(origin, { value: constant });
}

/** The input whose mere presence makes `test` true. */
function givenIn(tracker: Tracker, test: Node): Origin | undefined {
  const node = unwrap(test);
  if (!ast.isBinaryExpression(node)) return tracker.originOf(node);
  return UNEQUAL.includes(node.operatorToken.kind) && isNullish(node.right)
    ? tracker.originOf(node.left)
    : undefined;
}

/** A condition that leads to `throw` rules values out, so it must not suggest any. */
export function readGuard(tracker: Tracker, condition: Node, throwsWhen: boolean): void {
  const node = unwrap(condition);
  const isBoth =
    throwsWhen &&
    ast.isBinaryExpression(node) &&
    node.operatorToken.kind === K.AmpersandAmpersandToken;
  const [first, second] = isBoth ? [givenIn(tracker, node.left), givenIn(tracker, node.right)] : [];
  if (first && second) tracker.note(second, { excludes: first });
  // Where several things must hold for the throw, no one of them is ruled out.
  else if (
    !isBoth ||
    node
      .getText()
      .split('&&')
      .every((part) => /^\s*!|==\s*(null|undefined)/.test(part))
  )
    readExit(tracker, condition, throwsWhen, 'refuses');
  forEachInput(tracker, condition, (origin) => tracker.note(origin, { hint: { guarded: true } }));
}

/** Reads what a component returns: its outermost tags, and when it draws nothing. */
export function readReturned(tracker: Tracker, expression: Node): void {
  const node = unwrap(expression);
  if (ast.isConditionalExpression(node)) {
    const isBlank = (branch: Node): boolean => isNullish(branch) || literalOf(branch) === false;
    if (isBlank(node.whenTrue) || isBlank(node.whenFalse))
      readExit(tracker, node.condition, isBlank(node.whenTrue), 'hides');
    for (const branch of [node.whenTrue, node.whenFalse]) readReturned(tracker, branch);
  } else if (
    ast.isBinaryExpression(node) &&
    node.operatorToken.kind === K.AmpersandAmpersandToken
  ) {
    readExit(tracker, node.left, false, 'hides');
    readReturned(tracker, node.right);
  } else if (isCallTo(node, /^createPortal$/) || !isJsx(node)) {
    return;
  } else if (
    ast.isJsxFragment(node) ||
    /^(Provider|Fragment)$/.test(tagNameOf(node).getText().split('.').at(-1)!)
  ) {
    const children = ast.isJsxSelfClosingElement(node) ? [] : (node as ast.JsxElement).children;
    for (const child of children) if (isJsx(child)) readReturned(tracker, child);
  } else {
    tracker.findings.roots.push(tracker.tagOf(tagNameOf(node)) ?? tagNameOf(node));
  }
}

const tagNameOf = (element: Node): Node => openingOf(element).tagName;
