import * as ast from 'typescript/ast';
import { SymbolFlags, TypeFlags, type Symbol as TsSymbol, type Type } from 'typescript/sync';
import { memoize } from '../compiler/memoize.ts';
import { packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { isInterface, isOptional, libraryOf } from './declarations.ts';

export interface MemberInfo {
  optional: boolean;
  /** The package that declares it, or undefined for the project. */
  library?: string;
}

const VALUE_MEMBER = SymbolFlags.Property | SymbolFlags.Method | SymbolFlags.Accessor;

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
    if (isInterface(symbol)) {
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

const realTable = memoize((_scope, type: Type) => tableFrom(type.getProperties()));

/** For `Pick<Large, 'id'>` the table lists all of `Large`, so a test of it is confirmed in full. */
export function confirmedTable(
  scope: Scope,
  type: Type,
  test: (table: Map<string, MemberInfo>) => boolean,
): Map<string, MemberInfo> {
  const table = memberTable(scope, type);
  return test(table) ? realTable(scope, type) : table;
}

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

export const hasMembers = (type: Type): boolean =>
  (type.flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0;

export const memberNames = (scope: Scope, type: Type | undefined): string[] =>
  type && hasMembers(type) ? [...memberTable(scope, type).keys()] : [];
