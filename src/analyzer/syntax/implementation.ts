import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Scope } from '../compiler/scope.ts';
import { attachedMember, valueOf } from './attached.ts';
import {
  contains,
  isCallTo,
  isFunctionNode,
  isJsx,
  nameOf,
  unwrap,
  valueOfProperty,
  type FunctionNode,
} from './nodes.ts';
import { nodeOf, resolve } from './resolve.ts';

export type Implementation = FunctionNode | ast.ClassDeclaration | ast.ClassExpression;

/** The definitions from `definition` inwards, through `memo`, `forwardRef` and other wrappers. */
export function layersOf(scope: Scope, definition: Node, depth = 0): Node[] {
  const value = valueOf(definition);
  if (isFunctionNode(value) || ast.isClassLikeDeclaration(value)) return [definition];
  const call = ast.isTaggedTemplateExpression(value) ? unwrap(value.tag) : value;
  if (!ast.isCallExpression(call) || depth > 8) return [];
  // `connect(mapState)(View)` wraps its last argument list; `styled(View)(styles)` its first.
  const callee = unwrap(call.expression);
  const inner = isCallTo(callee, /^styled$/) ? callee.arguments : call.arguments;
  if (
    isCallTo(call, /^(lazy|dynamic)$/) ||
    isCallTo(unwrap(ast.isPropertyAccessExpression(callee) ? callee.expression : callee), /^lazy$/)
  )
    return [];
  for (const argument of inner) {
    const target = nodeOf(resolve(scope, argument));
    const layers = target ? layersOf(scope, target, depth + 1) : [];
    if (layers.length > 0) return [definition, ...layers];
  }
  return [];
}

/** The function or class that does a component's work. */
export function implementationOf(scope: Scope, definition: Node): Implementation | undefined {
  const innermost = layersOf(scope, definition).at(-1);
  return innermost && (valueOf(innermost) as Implementation);
}

export const drawsElements = (node: Node): boolean =>
  contains(
    node,
    (part) => isJsx(part) || isCallTo(part, /^(createElement|cloneElement|createPortal)$/),
  );

/** The entries of `Component.defaultProps`. */
export function defaultPropsOf(scope: Scope, definition: Node): Map<string, Node> {
  const defaults = new Map<string, Node>();
  const add = (expression: Node, depth: number): void => {
    const target = nodeOf(resolve(scope, expression));
    const object = target && valueOf(target);
    if (!object || !ast.isObjectLiteralExpression(object) || depth > 4) return;
    for (const property of object.properties) {
      const [name, value] = [nameOf(property), valueOfProperty(property)];
      if (ast.isSpreadAssignment(property)) add(property.expression, depth + 1);
      else if (name !== undefined && value) defaults.set(name, value);
    }
  };
  for (const layer of layersOf(scope, definition)) {
    const expression = attachedMember(layer, 'defaultProps');
    if (expression) add(expression, 0);
  }
  return defaults;
}
