import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { ObjectShape } from '../../model/shape.ts';
import { valueOf } from '../syntax/attached.ts';
import { isFunctionNode, textOf } from '../syntax/nodes.ts';

/** The props that a plain function leaves out of the pattern in which it takes them all apart. */
export function unreadProps(definition: Node, variants: ObjectShape[]): string[] {
  const own = valueOf(definition);
  if (!isFunctionNode(own) || own.getText().includes('arguments')) return [];
  const pattern = own.parameters[0]?.name;
  if (pattern && !ast.isObjectBindingPattern(pattern)) return [];
  const taken = (pattern?.elements ?? []).map((element) =>
    element.dotDotDotToken ? undefined : textOf(element.propertyName ?? element.name),
  );
  if (taken.includes(undefined)) return [];
  const names = variants.flatMap(({ fields }) => fields.map(({ name }) => name));
  return [...new Set(names)].filter((name) => !taken.includes(name));
}
