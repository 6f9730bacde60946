import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { SymbolFlags, type Signature, type Symbol as TsSymbol, type Type } from 'typescript/sync';
import { memoize } from '../compiler/memoize.ts';
import { isLibraryFile, packageOf } from '../compiler/paths.ts';
import { checkerAt } from '../compiler/scope.ts';
import { nameOf } from '../syntax/nodes.ts';

export const typeOfDefinition = memoize((scope, definition: Node): Type => {
  const checker = checkerAt(scope, definition);
  const isDeclared = ast.isFunctionDeclaration(definition) || ast.isClassDeclaration(definition);
  const symbol = isDeclared ? checker.getSymbolOfNode(definition) : undefined;
  if (symbol) return checker.getTypeOfSymbol(symbol);
  const isBinding = ast.isVariableDeclaration(definition) || ast.isBindingElement(definition);
  return checker.getTypeAtLocation((isBinding && definition.name) || definition);
});

/** The parameters that a call must give. */
export function requiredParameters(signature: Signature): ast.ParameterDeclaration[] {
  const declaration = signature.declaration?.resolve() as
    { parameters?: readonly ast.ParameterDeclaration[] } | undefined;
  return (declaration?.parameters ?? []).filter(
    (parameter) =>
      !parameter.questionToken &&
      !parameter.initializer &&
      !parameter.dotDotDotToken &&
      nameOf(parameter) !== 'this',
  );
}

export const isOptional = (symbol: TsSymbol): boolean =>
  (symbol.flags & SymbolFlags.Optional) !== 0;

/** A class of the same name makes it more than its members and bases. */
export const isInterface = (
  symbol: TsSymbol | undefined,
): symbol is TsSymbol & { isInterface: true } =>
  symbol !== undefined &&
  (symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class)) === Number(SymbolFlags.Interface);

/** The package that declares a symbol, unless the project has a hand in it. */
export function libraryOf(symbol: TsSymbol | undefined): string | undefined {
  const files = symbol?.declarations.map(({ path }) => path) ?? [];
  return files.length > 0 && files.every(isLibraryFile) ? packageOf(files[0]!) : undefined;
}

export const typeArgumentsOf = memoize((scope, type: Type): readonly Type[] =>
  type.isTypeReference() ? scope.checker.getTypeArguments(type) : [],
);

/** The name of an interface, class or alias, if the type has one. */
export function typeNameOf(type: Type): string | undefined {
  const name = (type.getAliasSymbol() ?? type.getSymbol())?.name;
  return name?.startsWith('__') ? undefined : name;
}

/** Whether an interface of the project extends something that did not resolve. */
export const hasLostBase = memoize((scope, type: Type): boolean => {
  if (type.isIntersectionType()) return type.getTypes().some((part) => hasLostBase(scope, part));
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & SymbolFlags.Interface) || libraryOf(symbol)) return false;
  const written = symbol.declarations
    .map((handle) => handle.resolve())
    .flatMap((node) =>
      node && ast.isInterfaceDeclaration(node) ? (node.heritageClauses ?? []) : [],
    )
    .flatMap((clause) => [...clause.types]);
  // The compiler leaves out a base that did not resolve.
  const bases = (type.isTypeReference() ? type.getTarget() : type).getBaseTypes();
  return (
    bases !== undefined &&
    (bases.length < written.length || bases.some((base) => hasLostBase(scope, base)))
  );
});
