import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { isCallTo, literalOf, propertyOf, textOf, unwrap } from '../syntax/nodes.ts';
import { nodeOf, resolve } from '../syntax/resolve.ts';

/** The object that a member is taken from, by a dot or by destructuring, and that member's name. */
function takenFrom(node: Node): [owner?: Node, name?: string] {
  if (ast.isPropertyAccessExpression(node)) return [node.expression, node.name.text];
  if (!ast.isBindingElement(node) || !ast.isVariableDeclaration(node.parent.parent)) return [];
  const { initializer } = node.parent.parent;
  return [initializer && unwrap(initializer), textOf(node.propertyName ?? node.name)];
}

function optionsOfSlice(scope: Scope, slice: Node): Node | undefined {
  const definition = nodeOf(resolve(scope, slice));
  const made = definition && valueOf(definition);
  if (made && isCallTo(made, /^createSlice$/)) return made.arguments[0];
  const [original] = made && isCallTo(made, /^injectInto$/) ? takenFrom(made.expression) : [];
  return original && optionsOfSlice(scope, original);
}

/** One of the `selectors` of Redux Toolkit's `createSlice`, which is given its slice of the state alone. */
export function sliceSelectorOf(
  scope: Scope,
  selector: Node,
): { slice: string; select: Node } | undefined {
  const [holder, name] = takenFrom(selector);
  const [owner, member] = holder ? takenFrom(holder) : [];
  const options = owner && member === 'selectors' ? optionsOfSlice(scope, owner) : undefined;
  const path = propertyOf(options, 'reducerPath') ?? propertyOf(options, 'name');
  const slice = path && literalOf(path);
  const select =
    name === undefined ? undefined : propertyOf(propertyOf(options, 'selectors'), name);
  return typeof slice === 'string' && select ? { slice, select } : undefined;
}
