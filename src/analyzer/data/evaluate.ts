import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Value } from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import { localDeclarationOf } from '../syntax/locals.ts';
import {
  hasModifier,
  isCallTo,
  isFunctionNode,
  isNullish,
  lastName,
  literalOf,
  nameOf,
  propertyOf,
  returnsOf,
  unwrap,
  type FunctionNode,
} from '../syntax/nodes.ts';
import { nodeOf, resolve } from '../syntax/resolve.ts';

/** An expression, with what the parameters of the functions around it were given. */
export interface ExpressionWithArgs {
  node: Node;
  given?: Map<Node, ExpressionWithArgs>;
}

const MAX_STEPS = 12;
/** Stands for text that is known only at run time. */
export const ANY_PART = '*';

/** The expression behind names, members and calls of simple functions, as far as the source shows it. */
export function evaluate(scope: Scope, bound: ExpressionWithArgs, steps = 0): ExpressionWithArgs {
  const node = unwrap(bound.node);
  const { given } = bound;
  const onTo = (next: ExpressionWithArgs | undefined): ExpressionWithArgs =>
    next && steps < MAX_STEPS ? evaluate(scope, next, steps + 1) : { node, given };
  if (ast.isVariableDeclaration(node))
    return onTo(node.initializer && { node: node.initializer, given });
  if (ast.isConditionalExpression(node))
    return onTo(
      isNullish(node.whenFalse) || lastName(node.whenFalse) === 'skipToken'
        ? { node: node.whenTrue, given }
        : isNullish(node.whenTrue)
          ? { node: node.whenFalse, given }
          : undefined,
    );
  if (ast.isIdentifier(node)) {
    const local = localDeclarationOf(node);
    if (local)
      return onTo(
        given?.get(local) ??
          (ast.isVariableDeclaration(local) || isFunctionNode(local)
            ? { node: local, given }
            : undefined),
      );
    const target = nodeOf(resolve(scope, node));
    return onTo(target && target !== node ? { node: target } : undefined);
  }
  if (ast.isPropertyAccessExpression(node))
    return onTo(memberIn(scope, { node: node.expression, given }, node.name.text, steps + 1));
  if (!ast.isCallExpression(node)) return { node, given };
  if (isCallTo(node, /^((infiniteQ|q)ueryOptions|useCallback)$/) && node.arguments[0])
    return onTo({ node: node.arguments[0], given });
  const inside = enter(scope, { node, given }, steps + 1);
  const returned =
    inside && !hasModifier(inside.node, ast.ModifierFlags.Async)
      ? returnsOf(inside.node as FunctionNode)
      : [];
  return onTo(returned.length === 1 ? { node: returned[0]!, given: inside!.given } : undefined);
}

/** The function that a call runs, with its parameters given. */
export function enter(
  scope: Scope,
  { node, given }: ExpressionWithArgs,
  steps = 0,
): ExpressionWithArgs | undefined {
  const call = node as ast.CallExpression;
  const callee = evaluate(scope, { node: call.expression, given }, steps);
  if (!isFunctionNode(callee.node)) return undefined;
  const passed = callee.node.parameters.flatMap((parameter, at): [Node, ExpressionWithArgs][] =>
    call.arguments[at] ? [[parameter, { node: call.arguments[at], given }]] : [],
  );
  return { node: callee.node, given: new Map([...(callee.given ?? []), ...passed]) };
}

/** A member of an enum, or of an object that is written out, also through its spreads. */
export function memberIn(
  scope: Scope,
  owner: ExpressionWithArgs,
  name: string,
  steps = 0,
): ExpressionWithArgs | undefined {
  const { node, given } = evaluate(scope, owner, steps);
  if (ast.isEnumDeclaration(node)) {
    const value = node.members.find((member) => nameOf(member) === name)?.initializer;
    return value && { node: value };
  }
  if (!ast.isObjectLiteralExpression(node) || steps > MAX_STEPS) return undefined;
  const own = propertyOf(node, name);
  if (own) return { node: own, given };
  return node.properties
    .filter(ast.isSpreadAssignment)
    .map(({ expression }) => memberIn(scope, { node: expression, given }, name, steps + 1))
    .findLast(Boolean);
}

/** A pattern that fits whatever one of these does. */
function eitherOf(a: Value, b: Value): Value {
  if (Array.isArray(a) && Array.isArray(b))
    return a.slice(0, b.length).map((part, at) => eitherOf(part, b[at]!));
  if (a === b) return a;
  if (typeof a !== 'string' || typeof b !== 'string') return ANY_PART;
  const apart = a.split('').findIndex((char, at) => char !== b[at]);
  return (apart < 0 ? a : a.slice(0, apart)).replace(/\*?$/, ANY_PART);
}

/** A text or a list as far as it is known, with `ANY_PART` for the rest. */
export function patternOf(scope: Scope, bound: ExpressionWithArgs, depth = 0): Value {
  const { node, given } = evaluate(scope, bound);
  const of = (part: Node): Value =>
    depth < MAX_STEPS ? patternOf(scope, { node: part, given }, depth + 1) : ANY_PART;
  const textOfPart = (part: Node): string =>
    [of(part)].map((each) => (typeof each === 'object' ? ANY_PART : String(each)))[0]!;
  const literal = literalOf(node);
  if (literal !== undefined) return literal ?? ANY_PART;
  if (ast.isTemplateExpression(node))
    return node.templateSpans
      .reduce(
        (text, span) => text + textOfPart(span.expression) + span.literal.text,
        node.head.text,
      )
      .replace(/\*+/g, ANY_PART);
  if (ast.isBinaryExpression(node) && node.operatorToken.kind === ast.SyntaxKind.PlusToken)
    return (textOfPart(node.left) + textOfPart(node.right)).replace(/\*+/g, ANY_PART);
  if (ast.isNewExpression(node) && lastName(node.expression) === 'URL' && node.arguments?.[0])
    return of(node.arguments[0]);
  if (ast.isConditionalExpression(node)) return eitherOf(of(node.whenTrue), of(node.whenFalse));
  if (!ast.isArrayLiteralExpression(node)) return ANY_PART;
  const items: Value[] = [];
  for (const element of node.elements) {
    const part = ast.isSpreadElement(element) ? of(element.expression) : [of(element)];
    // Past a spread of unknown length, no place is known.
    if (!Array.isArray(part)) break;
    items.push(...part);
  }
  return items;
}

/** Whether a pattern can tell one request from another. */
export const isTelling = (pattern: Value): boolean => /\p{L}/u.test(JSON.stringify(pattern));

/** The last word of a pattern that names what it asks for. */
export const wordOfPattern = (pattern: Value): string | undefined =>
  [pattern]
    .flat(2)
    .filter((part) => typeof part === 'string')
    .join('/')
    .replace(/\?.*/, '')
    .match(/\p{L}[\p{L}\d_-]*/gu)
    ?.findLast(
      (word, at) =>
        at === 0 || !/^(list|details?|all|json|v\d|by\w*|get\w*|me|infinite)$/i.test(word),
    );
