import * as ast from 'typescript/ast';
import { SymbolFlags, type Symbol as TsSymbol, type Type } from 'typescript/sync';
import { isLibraryFile, memoize, memoizeMany, packageOf, type Scope } from '../scope.ts';

export interface MemberInfo {
  optional: boolean;
  /** The package that declares it, or undefined for the project. */
  library?: string;
}

export interface Member {
  name: string;
  optional: boolean;
  type: Type;
  /** The type as the project's source writes it. */
  written?: ast.Node;
}

const VALUE_MEMBER = SymbolFlags.Property | SymbolFlags.Method | SymbolFlags.Accessor;
export const isOptional = (symbol: TsSymbol): boolean =>
  (symbol.flags & SymbolFlags.Optional) !== 0;

/** The package that declares a symbol, unless the project has a hand in it. */
export function libraryOf(symbol: TsSymbol | undefined): string | undefined {
  const files = symbol?.declarations.map(({ path }) => path) ?? [];
  return files.length > 0 && files.every(isLibraryFile) ? packageOf(files[0]!) : undefined;
}

function tableFrom(symbols: Iterable<TsSymbol>, owner?: string): Map<string, MemberInfo> {
  const table = new Map<string, MemberInfo>();
  for (const symbol of symbols) {
    if (!(symbol.flags & VALUE_MEMBER)) continue;
    table.set(symbol.name, { optional: isOptional(symbol), library: libraryOf(symbol) ?? owner });
  }
  return table;
}

/**
 * The names that a type may have as members. Listing the properties of every props type would send
 * the same DOM attributes through the pipe again and again, so its parts are listed, once each.
 */
export const memberTable = memoize((scope, type: Type): Map<string, MemberInfo> => {
  if (type.isIntersectionType()) {
    const table = new Map<string, MemberInfo>();
    for (const part of type.getTypes()) {
      memberTable(scope, part).forEach((info, name) => {
        const known = table.get(name);
        table.set(
          name,
          known && known !== info
            ? { optional: known.optional && info.optional, library: known.library && info.library }
            : info,
        );
      });
    }
    return table;
  }
  const symbol = type.getSymbol();
  if (type.isTypeReference() || type.isClassOrInterface()) {
    const target = type.isTypeReference() ? type.getTarget() : type;
    if (symbol && symbol.flags & SymbolFlags.Interface && !(symbol.flags & SymbolFlags.Class)) {
      if (target !== type) return memberTable(scope, target);
      // What the project adds to React's own interfaces is inherited like the rest of them.
      const isReacts = symbol.declarations.some(({ path }) => packageOf(path) === '@types/react');
      const table = tableFrom(symbol.getMembers().values(), isReacts ? '@types/react' : undefined);
      for (const base of target.getBaseTypes() ?? []) {
        memberTable(scope, base).forEach((info, name) => {
          if (!table.has(name)) table.set(name, info);
        });
      }
      return table;
    }
  }
  const source = mappedSource(type);
  return source ? memberTable(scope, source) : tableFrom(type.getProperties());
});

/** `T`, for a type such as `Omit<T, K>` or `Partial<T>` that adds no name and requires no more. */
function mappedSource(type: Type): Type | undefined {
  if (!type.isMappedType() || type.getNameType()) return undefined;
  const declaration = type.getSymbol()?.declarations[0]?.resolve();
  if (!declaration || !ast.isMappedTypeNode(declaration)) return undefined;
  if (declaration.questionToken?.kind === ast.SyntaxKind.MinusToken) return undefined;
  const template = type.getTemplateType();
  const access = template.isUnionType() ? template.getTypes().at(-1)! : template;
  const source = access.isIndexedAccessType() ? access.getObjectType() : undefined;
  return source?.isObjectType() || source?.isIntersectionType() ? source : undefined;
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
  const bases = (type.isTypeReference() ? type.getTarget() : type).getBaseTypes() ?? [];
  return bases.length < written.length || bases.some((base) => hasLostBase(scope, base));
});
