import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import { relativeTo } from '../../model/support/paths.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { fileOf, nameOf } from '../syntax/nodes.ts';
import { nodeOf, resolveName } from '../syntax/resolve.ts';
import { libraryOf, typeNameOf } from './declarations.ts';

/** A type as written: the aliases it goes by, and the syntax that they stand for. */
export interface Written {
  names: string[];
  node: Node;
}

const qualified = (scope: Scope, declaration: Node, name: string): string =>
  `${relativeTo(scope.root, fileOf(declaration))}#${name}`;

// The compiler forgets an alias of a primitive, so `type Email = string` is only found in the syntax.
export const followWritten = memoize((scope, written: Node): Written => {
  const names: string[] = [];
  let node = written;
  while (names.length < 16) {
    if (
      ast.isParenthesizedTypeNode(node) ||
      (ast.isTypeOperatorNode(node) && node.operator === ast.SyntaxKind.ReadonlyKeyword)
    ) {
      node = node.type;
      continue;
    }
    if (!ast.isTypeReferenceNode(node)) break;
    const { typeName } = node;
    const name = ast.isIdentifier(typeName) ? typeName.text : typeName.right.text;
    const declaration = ast.isIdentifier(typeName)
      ? nodeOf(resolveName(scope, node.getSourceFile(), name))
      : undefined;
    names.push(declaration ? qualified(scope, declaration, nameOf(declaration) ?? name) : name);
    if (declaration && nameOf(declaration) !== name) names.push(name);
    if (
      !declaration ||
      !ast.isTypeAliasDeclaration(declaration) ||
      declaration.typeParameters ||
      !declaration.type
    )
      break;
    node = declaration.type;
  }
  return { names, node };
});

export const declaredName = memoize((scope, type: Type): string | undefined => {
  const name = typeNameOf(type);
  const symbol = type.getAliasSymbol() ?? type.getSymbol();
  const declaration = name && !libraryOf(symbol) ? symbol?.declarations[0]?.resolve() : undefined;
  return declaration && name ? qualified(scope, declaration, name) : name;
});

/** The syntax of a list's item, or of the argument at `index` of a generic type. */
export function writtenArgument(written: Node | undefined, index: number): Node | undefined {
  if (!written) return undefined;
  if (ast.isArrayTypeNode(written)) return written.elementType;
  if (ast.isTupleTypeNode(written)) {
    const element = written.elements[index];
    return element && ast.isNamedTupleMember(element) ? element.type : element;
  }
  const isContainer =
    ast.isTypeReferenceNode(written) &&
    /^(Readonly)?(Array|Set|Map)$|^(Record|Promise|Iterable)$/.test(written.typeName.getText());
  return isContainer ? written.typeArguments?.[index] : undefined;
}

/** The members of a written union, other than `null` and `undefined`. */
export function writtenMembers(written: Node | undefined): Node[] {
  if (!written || !ast.isUnionTypeNode(written)) return [];
  return written.types.filter((member) => !/^(null|undefined)$/.test(member.getText()));
}
