import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { tableOf } from './module-table.ts';
import { isCallTo, nameOf, textOf, unwrap, valueOfProperty } from './nodes.ts';

/** `Object.assign(Root, parts)` is `Root` itself. */
export function withoutAssign(expression: Node): Node {
  const node = unwrap(expression);
  return isCallTo(node, /^assign$/) && node.arguments[0] ? withoutAssign(node.arguments[0]) : node;
}

/** The expression that a file gives to a member of `owner`, a declaration or a local name. */
export function attachedMember(owner: Node, name: string): Node | undefined {
  const ownerName = nameOf(owner);
  // `const Menu = Root as Compound` resolves to `Root`, while the members are given to `Menu`.
  const aliases = [...tableOf(owner.getSourceFile()).locals.values()].filter(
    (local) =>
      ownerName !== undefined &&
      ast.isVariableDeclaration(local) &&
      local.initializer &&
      textOf(withoutAssign(local.initializer)) === ownerName,
  );
  return [owner, ...aliases].map((holder) => ownMember(holder, name)).find(Boolean);
}

function ownMember(owner: Node, name: string): Node | undefined {
  const { assigned, locals } = tableOf(owner.getSourceFile());
  const ownerName = ast.isIdentifier(owner) ? owner.text : nameOf(owner);
  const direct = assigned.get(`${ownerName}.${name}`);
  if (direct) return direct;
  const declaration = ast.isIdentifier(owner) ? locals.get(owner.text) : owner;
  if (!declaration) return undefined;
  const value = valueOf(declaration);
  const holders = isCallTo(value, /^assign$/) ? value.arguments.map(unwrap) : [value];
  for (const holder of holders) {
    if (ast.isObjectLiteralExpression(holder)) {
      const property = holder.properties.find((candidate) => nameOf(candidate) === name);
      if (property) return valueOfProperty(property);
    } else if (ast.isClassLikeDeclaration(holder) || ast.isEnumDeclaration(holder)) {
      const member = [...holder.members].find((candidate) => nameOf(candidate) === name);
      if (member) return (member as { initializer?: Node }).initializer;
    } else if (assigned.has(`${textOf(holder)}.${name}`)) {
      return assigned.get(`${textOf(holder)}.${name}`);
    }
  }
  return undefined;
}

/** The names of the members that the file writes into `owner`, or assigns to it. */
export function attachedNames(owner: Node): string[] {
  const value = valueOf(owner);
  const prefix = `${nameOf(owner)}.`;
  return [
    ...(isCallTo(value, /^assign$/) ? value.arguments.map(unwrap) : [value])
      .filter(ast.isObjectLiteralExpression)
      .flatMap(({ properties }) => properties.flatMap((property) => nameOf(property) ?? [])),
    ...[...tableOf(owner.getSourceFile()).assigned.keys()]
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length)),
  ];
}

/** The initializer of a variable, or any other node itself. */
export const valueOf = (node: Node): Node =>
  ast.isVariableDeclaration(node) && node.initializer ? unwrap(node.initializer) : node;
