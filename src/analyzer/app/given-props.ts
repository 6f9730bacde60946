import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { isTagged, type Value } from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import { definitionAround, localDeclarationOf } from '../syntax/locals.ts';
import { attributesOf, textOf, unwrap } from '../syntax/nodes.ts';
import { elementsOf } from './places.ts';
import { writtenValue } from './written-value.ts';

const MAX_LEVELS = 5;

/** The name of the prop that an expression merely hands on. */
function propBehind(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (ast.isPropertyAccessExpression(node))
    return node.expression.getText().endsWith('props') ? node.name.text : undefined;
  const declaration = ast.isIdentifier(node) ? localDeclarationOf(node) : undefined;
  if (!declaration || !ast.isBindingElement(declaration)) return undefined;
  const holder = declaration.parent.parent as Node & { initializer?: Node };
  const isProps =
    ast.isParameterDeclaration(holder) || holder.initializer?.getText().endsWith('props');
  return isProps ? textOf(declaration.propertyName ?? declaration.name) : undefined;
}

/** The call or the export that gives a component its prop `name` where the project draws it. */
export function valueGivenTo(
  scope: Scope,
  component: Node,
  name: string,
  level = 0,
): Value | undefined {
  for (const element of level < MAX_LEVELS ? elementsOf(scope, component).slice(0, 3) : []) {
    const expression = attributesOf(element).get(name);
    if (!expression) continue;
    const [prop, user] = [propBehind(expression), definitionAround(element)];
    const value =
      prop !== undefined && user
        ? valueGivenTo(scope, user, prop, level + 1)
        : writtenValue(scope, expression);
    if (isTagged(value) && (value.kind === 'call' || value.kind === 'import')) return value;
  }
  return undefined;
}
