import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import { checkerAt, type Scope } from '../compiler/scope.ts';
import { localDeclarationOf } from '../syntax/locals.ts';
import {
  ancestorsOf,
  isCallTo,
  isFunctionNode,
  lastName,
  nameOf,
  unwrap,
  walk,
} from '../syntax/nodes.ts';
import { awaitedOf, known, typeAt, withCasts } from './data-read.ts';

/** The first call of `.json()` in the function that holds a call of `fetch`, after that call. */
function jsonCallAfter(call: Node): Node | undefined {
  let found: Node | undefined;
  walk([...ancestorsOf(call)].find(isFunctionNode) ?? call, (node) => {
    const isComplaint = [...ancestorsOf(node)].some(
      (outer) =>
        ast.isIfStatement(outer) &&
        outer.pos > call.pos &&
        outer.expression.getText().startsWith('!'),
    );
    if (isCallTo(node, /^json$/) && node.end > call.end && !isComplaint) found ??= node;
  });
  return found;
}

/** The type that a function says its first parameter has, or for a setter of state, that state's. */
function typeTakenBy(scope: Scope, taker: Node): Type | undefined {
  if (isFunctionNode(taker)) {
    const [parameter] = taker.parameters;
    return parameter && (parameter.type ? typeAt(scope, parameter) : typeOfName(scope, parameter));
  }
  const setter = ast.isIdentifier(taker) ? localDeclarationOf(taker) : undefined;
  const [state] = setter && ast.isArrayBindingPattern(setter.parent) ? setter.parent.elements : [];
  return state && state !== setter ? typeAt(scope, (state as ast.BindingElement).name!) : undefined;
}

/** The type that the uses of a name expect of it. */
function typeOfName(scope: Scope, declaration: Node): Type | undefined {
  let type: Type | undefined;
  walk([...ancestorsOf(declaration)].find(isFunctionNode) ?? declaration, (node) => {
    const isUse =
      ast.isIdentifier(node) &&
      node.parent !== declaration &&
      node.text === nameOf(declaration) &&
      node.pos > declaration.pos;
    if (isUse) type ??= typeExpectedOf(scope, node);
  });
  return type;
}

/** The type that the code around an untyped value takes it for. */
function typeExpectedOf(scope: Scope, value: Node): Type | undefined {
  const whole = withCasts(value);
  const { parent } = whole;
  const own = awaitedOf(scope, typeAt(scope, whole));
  if (own) return own;
  if (ast.isVariableDeclaration(parent))
    return parent.type ? typeAt(scope, parent.name) : typeOfName(scope, parent);
  if (isCallTo(parent, /^parse(Async)?$/)) return awaitedOf(scope, typeAt(scope, parent));
  if (isCallTo(parent, /^set[A-Z]/)) return typeTakenBy(scope, parent.expression);
  if (
    ast.isPropertyAccessExpression(parent) &&
    parent.name.text === 'then' &&
    ast.isCallExpression(parent.parent)
  ) {
    const [next] = parent.parent.arguments;
    if (next && lastName(next) === 'parse') return awaitedOf(scope, typeAt(scope, parent.parent));
    return next && typeTakenBy(scope, unwrap(next));
  }
  const owner =
    ast.isReturnStatement(parent) || ast.isArrowFunction(parent)
      ? [...ancestorsOf(whole)].find(isFunctionNode)
      : undefined;
  if (!owner) return undefined;
  if (owner.type)
    return awaitedOf(scope, known(checkerAt(scope, owner).getTypeFromTypeNode(owner.type)));
  return isCallTo(owner.parent, /^then$/) ? typeExpectedOf(scope, owner.parent) : undefined;
}

/** The type of the JSON that a call of `fetch` gets: by a cast, a schema, a signature or the state that it fills. */
export function responseTypeOf(scope: Scope, call: Node): Type | undefined {
  const json = jsonCallAfter(call);
  return json && typeExpectedOf(scope, json);
}

export const readsJson = (call: Node): boolean => jsonCallAfter(call) !== undefined;
