import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { boundBy, tableOf } from './module-table.ts';
import { ancestorsOf, isFunctionNode, nameOf } from './nodes.ts';

function declaredIn(holder: Node): Node[] {
  if (isFunctionNode(holder)) return holder.parameters.flatMap(boundBy);
  if (!ast.isBlock(holder)) return [];
  return holder.statements.flatMap((statement) =>
    ast.isVariableStatement(statement)
      ? statement.declarationList.declarations.flatMap(boundBy)
      : [statement],
  );
}

/** Where a function or a block around it declares a name. Undefined for a top-level one. */
export function localDeclarationOf(name: ast.Identifier): Node | undefined {
  for (const holder of ancestorsOf(name)) {
    const found = declaredIn(holder).find((declaration) => nameOf(declaration) === name.text);
    if (found) return found;
  }
  return undefined;
}

/** The top-level declaration, or default export, that holds a node. */
export function definitionAround(node: Node): Node | undefined {
  const { locals, exports } = tableOf(node.getSourceFile());
  const definitions = new Set<unknown>([...locals.values(), exports.get('default')]);
  return [node, ...ancestorsOf(node)].findLast((outer) => definitions.has(outer));
}
