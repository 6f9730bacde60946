import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { ObjectShape } from '../../model/shape.ts';
import { valueOf } from '../syntax/attached.ts';
import { isFunctionNode, textOf, walk, type FunctionNode } from '../syntax/nodes.ts';

/** The names that a pattern takes. One that takes the rest, or a computed key, gives `undefined`. */
const namesTakenBy = (pattern: Node): (string | undefined)[] =>
  ast.isObjectBindingPattern(pattern)
    ? pattern.elements.map((element) =>
        element.dotDotDotToken ? undefined : textOf(element.propertyName ?? element.name),
      )
    : [undefined];

/** The names that a function takes from its props, with `undefined` for any other use of them. */
function namesTakenIn(own: FunctionNode): (string | undefined)[] {
  const parameter = own.parameters[0]?.name;
  if (!parameter || !ast.isIdentifier(parameter)) return parameter ? namesTakenBy(parameter) : [];
  const taken: (string | undefined)[] = [];
  walk(own, (node) => {
    if (!ast.isIdentifier(node) || node.text !== parameter.text || node === parameter) return;
    const { parent } = node;
    if (ast.isPropertyAccessExpression(parent)) taken.push(parent.name.text);
    else
      taken.push(...(ast.isVariableDeclaration(parent) ? namesTakenBy(parent.name) : [undefined]));
  });
  return taken;
}

/** The props that a plain function never takes. */
export function unreadProps(definition: Node, variants: ObjectShape[]): string[] {
  const own = valueOf(definition);
  const taken =
    isFunctionNode(own) && !own.getText().includes('arguments') ? namesTakenIn(own) : [undefined];
  const names = variants.flatMap(({ fields }) => fields.map(({ name }) => name));
  return taken.includes(undefined)
    ? []
    : [...new Set(names)].filter((name) => !taken.includes(name));
}
