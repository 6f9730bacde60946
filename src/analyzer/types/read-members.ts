import * as ast from 'typescript/ast';
import type { Symbol as TsSymbol, Type } from 'typescript/sync';
import { memoize, memoizeMany } from '../compiler/memoize.ts';
import { isLibraryFile } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { isOptional } from './declarations.ts';

export interface Member {
  name: string;
  optional: boolean;
  type: Type;
  /** The type as the project's source writes it. */
  written?: ast.Node;
}

const membersRead = memoize((_scope, _type: Type) => new Map<string, Member | undefined>());

/** For each type, those of its `names` that it really has. All are fetched in two round trips. */
export function readMembersOfMany(
  scope: Scope,
  wanted: { type: Type; names: string[] }[],
): Member[][] {
  const { api, checker } = scope;
  const missing = wanted.flatMap(({ type, names }) => {
    const known = membersRead(scope, type);
    return names
      .filter((name) => !known.has(name) && known.set(name, undefined))
      .map((name) => ({ type, name }));
  });
  if (missing.length > 0) {
    const found = api
      .batch(...missing.map(({ type, name }) => checker.getPropertyOfType.gen(type, name)))
      .flatMap((symbol, at) => (symbol ? [{ symbol, owner: missing[at]!.type }] : []));
    const types = typesOfSymbols(
      scope,
      found.map(({ symbol }) => symbol),
    );
    found.forEach(({ symbol, owner }, at) =>
      membersRead(scope, owner).set(symbol.name, toMember(symbol, types[at]!)),
    );
  }
  return wanted.map(({ type, names }) => {
    const known = membersRead(scope, type);
    return names.flatMap((name) => known.get(name) ?? []);
  });
}

export const readMembers = (scope: Scope, type: Type, names: string[]): Member[] =>
  readMembersOfMany(scope, [{ type, names }])[0]!;

const typesOfSymbols = memoizeMany(({ checker }, symbols: TsSymbol[]) =>
  checker.getTypeOfSymbol(symbols),
);

function toMember(symbol: TsSymbol, type: Type): Member {
  const [handle, ...others] = symbol.declarations.filter(({ path }) => !isLibraryFile(path));
  const declaration = others.length === 0 ? handle?.resolve() : undefined;
  const written =
    declaration && ast.isPropertySignatureDeclaration(declaration) ? declaration.type : undefined;
  return { name: symbol.name, optional: isOptional(symbol), type, written };
}
