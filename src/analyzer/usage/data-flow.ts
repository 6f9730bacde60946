import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { functionBehind, isWaitedFor } from '../data/awaited.ts';
import { holding, withCasts, type DataRead } from '../data/data-read.ts';
import { sourceAt, tokenOf } from '../data/source-at.ts';
import { valueOf } from '../syntax/attached.ts';
import {
  ancestorsOf,
  isCallTo,
  isFunctionNode,
  isNullish,
  lastName,
  returnsOf,
  unwrap,
} from '../syntax/nodes.ts';
import { nodeOf, resolve } from '../syntax/resolve.ts';
import { holdsData, memberOf, pathsIn, translate, type Origin } from './origin.ts';
import { scan } from './scan.ts';
import { sliceSelectorOf } from './slice-selectors.ts';
import { Tracker } from './tracker.ts';

/** The functions whose results are being worked out, which may call themselves. */
const open = new Set<Node>();

/** What a function of the project gives for these arguments. Only data is followed so far. */
function resultOf(
  tracker: Tracker,
  definition: Node,
  args: (Origin | undefined)[],
): Origin | undefined {
  if (open.has(definition) || open.size > 12) return undefined;
  open.add(definition);
  try {
    const result = translate(scan(tracker.scope, definition)?.returned, args);
    return holdsData(result) ? result : undefined;
  } finally {
    open.delete(definition);
  }
}

/** What a selector takes from the data. It may be made of others, by `createSelector`. */
function selected(
  tracker: Tracker,
  selector: Node,
  inputs: (Origin | undefined)[],
): Origin | undefined {
  const target = tracker.isLocal(selector)
    ? unwrap(selector)
    : nodeOf(resolve(tracker.scope, selector));
  const made = target && valueOf(target);
  const ofSlice = sliceSelectorOf(tracker.scope, made ?? unwrap(selector));
  if (ofSlice) {
    const state = memberOf(inputs[0], ofSlice.slice);
    tracker.note(state);
    return selected(tracker, ofSlice.select, [state]);
  }
  if (made && isCallTo(made, /^createSelector$/)) {
    const parts = made.arguments.flatMap((part): Node[] =>
      ast.isArrayLiteralExpression(part) ? [...part.elements] : [part],
    );
    return selected(
      tracker,
      parts.at(-1)!,
      parts.slice(0, -1).map((part) => selected(tracker, part, inputs)),
    );
  }
  tracker.findings.handoffs.push({ callee: selector, args: inputs, isElement: false });
  return target && resultOf(tracker, target, inputs);
}

function sourceOrigin(tracker: Tracker, found: DataRead): Origin | undefined {
  const token = tokenOf(tracker.scope, found);
  const whole: Origin = { path: [token] };
  tracker.note(whole);
  const data = found.selector ? selected(tracker, found.selector, [whole]) : whole;
  return found.gives ? found.gives(data ?? holding({}), { path: [`${token}!`] }) : data;
}

/** Where the result of a call comes from, if that is data or state. */
export function dataOriginOf(tracker: Tracker, call: ast.CallExpression): Origin | undefined {
  const found = sourceAt(tracker.scope, call);
  if (found) return sourceOrigin(tracker, found);
  const callee = unwrap(call.expression);
  const name = lastName(callee) ?? '';
  const [first] = call.arguments;
  const receiver = ast.isPropertyAccessExpression(callee)
    ? tracker.originOf(callee.expression)
    : undefined;
  if (receiver && holdsData(receiver)) {
    if (name === 'json') return memberOf(receiver, 'json');
    if (/^(get|has)$/.test(name) && first && 'fields' in receiver) {
      const key = tracker.constantOf(first);
      const parameter =
        typeof key === 'string' ? memberOf(memberOf(receiver, 'get'), key) : undefined;
      tracker.note(parameter, name === 'has' ? { hint: { conditions: 1 } } : {});
      return parameter;
    }
    if (name === 'then' && first && isFunctionNode(first))
      return resultOf(tracker, first, [receiver]);
    if (/^(catch|finally)$/.test(name)) return receiver;
  }
  if (/^parse(Async)?$/.test(name) && first && holdsData(tracker.originOf(first)))
    return tracker.originOf(first);
  const args = call.arguments.map((argument) => tracker.originOf(argument));
  const mayGiveData =
    /^use[A-Z]/.test(name) || args.some(holdsData) || isWaitedFor(call, { orReturned: true });
  const definition = mayGiveData ? functionBehind(tracker.scope, call) : undefined;
  return definition && resultOf(tracker, definition, args);
}

/** Whether what is done with an expression is followed, or tells that no part of it is read. */
function isFollowed(node: Node): boolean {
  const { parent } = withCasts(node);
  if (ast.isArrayLiteralExpression(parent)) return isCallTo(parent.parent, /^(use[A-Z]|all)/);
  if (ast.isConditionalExpression(parent)) return parent.condition === withCasts(node);
  if (ast.isBinaryExpression(parent))
    return (
      !ast.isEqualsToken(parent.operatorToken) &&
      (parent.operatorToken.getText() !== '&&' || parent.left === withCasts(node))
    );
  if (ast.isSpreadElement(parent)) return false;
  if (
    ast.isPropertyAccessExpression(parent) &&
    ast.isCallExpression(parent.parent) &&
    parent.parent.expression === parent
  )
    return /^(map|flatMap|filter|find\w*|some|every|forEach|sort|toSorted|slice|at|then|catch|finally|json|get|has|includes)$/.test(
      parent.name.text,
    );
  const owner =
    ast.isReturnStatement(parent) || ast.isArrowFunction(parent)
      ? [...ancestorsOf(node)].find(isFunctionNode)
      : undefined;
  if (!owner) return true;
  const returned = returnsOf(owner).filter((each) => !isNullish(each));
  const isCallback =
    ast.isCallExpression(owner.parent) &&
    !isCallTo(owner.parent, /^(then|use[A-Z]\w*|createSelector)$/);
  return returned.length === 1 && !isCallback && !ast.isJsxExpression(owner.parent);
}

/** Notes where an input goes on unseen. Data is cut down to what is read only where none does. */
export function noteEscape(tracker: Tracker, node: Node): void {
  const isValue =
    ast.isIdentifier(node) ||
    ast.isAccessExpression(node) ||
    ast.isCallExpression(node) ||
    ast.isObjectLiteralExpression(node) ||
    ast.isBinaryExpression(node);
  if (!isValue || (node.parent as { name?: Node }).name === node || isFollowed(node)) return;
  for (const path of pathsIn(tracker.originOf(node))) tracker.note({ path }, { escapes: true });
}
