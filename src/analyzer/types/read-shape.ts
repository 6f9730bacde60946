import * as ast from 'typescript/ast';
import { ElementFlags, TypeFlags, type LiteralType, type Type } from 'typescript/sync';
import { MAX_TYPE_DEPTH, type Shape } from '../../model/shape.ts';
import type { Value } from '../../model/value.ts';
import { memoize } from '../compiler/memoize.ts';
import { hasModifier, nameOf } from '../syntax/nodes.ts';
import { referenceTo } from '../syntax/references.ts';
import { typeArgumentsOf } from './declarations.ts';
import { readGeneric } from './generics.ts';
import { libraryMade } from './makers.ts';
import { memberTable } from './member-table.ts';
import { readObject } from './read-object.ts';
import { readUnion } from './read-union.ts';
import { below, type Place, type Reading } from './reading.ts';
import { isStyleType, STYLE } from './styles.ts';
import { componentShape, globalNameOf, globalShape, isElementType } from './well-known.ts';
import { declaredName, followWritten, writtenArgument } from './written-names.ts';

const NO_VALUES: Shape = { kind: 'opaque', reason: 'its type has no values' };
const SIMPLE: [TypeFlags, Shape][] = [
  [TypeFlags.String, { kind: 'string' }],
  [TypeFlags.Number, { kind: 'number' }],
  [TypeFlags.Boolean, { kind: 'boolean' }],
  [TypeFlags.BigInt, { kind: 'bigint' }],
  [TypeFlags.ESSymbol, { kind: 'symbol' }],
  [TypeFlags.Undefined | TypeFlags.Void, { kind: 'undefined' }],
  [TypeFlags.Null, { kind: 'literal', value: null }],
  [TypeFlags.AnyOrUnknown, { kind: 'any' }],
  [TypeFlags.NonPrimitive, { kind: 'any', within: 'object' }],
  [TypeFlags.Enum, { kind: 'branded', base: { kind: 'number' } }],
  [TypeFlags.UniqueESSymbol, { kind: 'branded', base: { kind: 'symbol' } }],
  [TypeFlags.Never, NO_VALUES],
];

export const unresolvedNotice = (what: string): string =>
  `${what} did not resolve, so values are guessed from use. Check its import and the tsconfig.`;

export function readShape(reading: Reading, type: Type, place: Place): Shape {
  const { scope } = reading;
  // Wide unions make this by far the most common case.
  if (!place.written && type.isLiteralType()) return readLiteral(scope, type);
  reading.budget -= type.flags & TypeFlags.Unit ? 0 : 1;
  if (type.isErrorType())
    reading.notices.add(unresolvedNotice(`the type of "${place.path.join('.')}"`));
  const written = place.written && followWritten(scope, place.written);
  const shape = readForm(reading, type, {
    ...place,
    written: written?.node,
    aliases: [
      ...(place.aliases ?? []),
      ...(written?.names ?? []).map((name) => name.slice(name.indexOf('#') + 1)),
    ],
  });
  const isNamed =
    type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection) &&
    !(type.flags & TypeFlags.Boolean);
  const declared = isNamed ? declaredName(scope, type) : undefined;
  const names = [
    ...new Set([
      ...(written?.names ?? []),
      ...(declared ? [declared] : []),
      ...(shape.names ?? []),
    ]),
  ].filter((name) => name !== 'Array');
  return names.length > 0 ? { ...shape, names } : shape;
}

function readForm(reading: Reading, type: Type, place: Place): Shape {
  const simple = SIMPLE.find(
    ([flag]) => type.flags & flag && !(type.flags & TypeFlags.EnumLiteral),
  );
  if (simple) return simple[1];
  if (type.isLiteralType()) return readLiteral(reading.scope, type);
  if (place.path.length > MAX_TYPE_DEPTH || reading.budget < reading.overdraft) {
    return {
      kind: 'opaque',
      reason: `its type is too large, or nested more than ${MAX_TYPE_DEPTH} deep`,
    };
  }
  if (type.isUnionType()) return readUnion(reading, type, place);
  const inPlace = (part: Type): Shape => reading.read(part, { ...place, written: undefined });
  if (type.isTemplateLiteralType())
    return { kind: 'template', texts: [...type.texts], slots: type.getTypes().map(inPlace) };
  if (type.isStringMappingType()) {
    return {
      kind: 'literal',
      value: /^(Upper|Cap)/.test(type.getSymbol()?.name ?? '') ? 'TEXT' : 'text',
    };
  }
  if (type.flags & TypeFlags.Instantiable) return readGeneric(reading, type, place);
  if (type.isIntersectionType()) {
    const parts = type.getTypes();
    // The compiler keeps `string[] & number` and `string & ReactElement`, though nothing is both.
    if (new Set(parts.flatMap((part) => runtimeKindOf(part) ?? [])).size > 1) return NO_VALUES;
    // As where `children: Item[]` meets a tag's own `children`. An empty list is any iterable.
    const [list, iterable] = [/Array$/, /^Iterable$/].map((name) =>
      parts.find((part) => name.test(globalNameOf(part) ?? '')),
    );
    if (list && iterable && !reading.scope.checker.isTypeAssignableTo(list, iterable))
      return { kind: 'tuple', items: [] };
    const core = parts.find(
      (part) => !part.isObjectType() || globalNameOf(part)?.match(/^[A-Z]/) || isElementType(part),
    );
    if (
      core &&
      !(core.flags & TypeFlags.NonPrimitive) &&
      !(core.isTypeParameter() && memberTable(reading.scope, type).size > 0)
    ) {
      const isBranded = parts.some(
        (part) => part !== core && part.isObjectType() && hasRequiredMembers(reading, part),
      );
      return isBranded ? { kind: 'branded', base: inPlace(core) } : inPlace(core);
    }
  }
  return readObjectLike(reading, type, place);
}

function runtimeKindOf(type: Type): 'primitive' | 'element' | 'promise' | 'list' | undefined {
  if (type.flags & TypeFlags.Primitive) return 'primitive';
  if (isElementType(type)) return 'element';
  const name = globalNameOf(type) ?? '';
  return name === 'Promise' ? 'promise' : /Array$|^Iterable$/.test(name) ? 'list' : undefined;
}

const hasRequiredMembers = ({ scope }: Reading, type: Type): boolean =>
  [...memberTable(scope, type).values()].some(({ optional }) => !optional);

const readLiteral = memoize((scope, type: LiteralType): Shape => {
  const { value } = type;
  if (typeof value === 'bigint')
    return {
      kind: 'constant',
      value: { kind: 'cast', value: { kind: 'bigint', digits: String(value) } },
    };
  const member =
    type.flags & TypeFlags.EnumLiteral ? type.getSymbol()?.declarations[0]?.resolve() : undefined;
  if (!member) return { kind: 'literal', value };
  const declaration = ast.isEnumDeclaration(member) ? member : member.parent;
  const name = nameOf(ast.isEnumDeclaration(member) ? member.members[0]! : member);
  const reference = hasModifier(declaration, ast.ModifierFlags.Ambient)
    ? undefined
    : referenceTo(scope, declaration);
  // An enum that a test cannot import is given by its value.
  const plain: Value = typeof value === 'string' ? { kind: 'cast', value } : value;
  return {
    kind: 'constant',
    value: reference && name !== undefined ? { ...reference, members: [name] } : plain,
  };
});

function readObjectLike(reading: Reading, type: Type, place: Place): Shape {
  if (isElementType(type)) return { kind: 'element' };
  if (type.isTupleType()) {
    const flags = type.getTarget().elementFlags;
    const items = typeArgumentsOf(reading.scope, type)
      .slice(0, flags.length)
      .map((item, index) => ({ item, index }))
      .filter(({ index }) => !(flags[index]! & (ElementFlags.Optional | ElementFlags.Variadic)));
    return {
      kind: 'tuple',
      items: items.map(({ item, index }) =>
        reading.read(item, below(place, '[]', writtenArgument(place.written, index))),
      ),
    };
  }
  const known =
    componentShape(type) ?? globalShape(reading, type, place) ?? libraryMade(reading, type, place);
  if (known) return known;
  const signature = type.getCallSignatures().at(-1);
  if (signature) {
    const result = signature.getReturnType();
    const mayBeVoid =
      result.isUnionType() && result.getTypes().some(({ flags }) => flags & TypeFlags.Void);
    const returns: Shape = mayBeVoid
      ? { kind: 'undefined' }
      : reading.read(result, below(place, '()'));
    const shape: Shape = { kind: 'function', returns };
    const isSpecial =
      hasRequiredMembers(reading, type) ||
      signature.typeParameters?.length ||
      type.getCallSignatures().length > 1;
    return isSpecial && returns.kind !== 'undefined' ? { kind: 'branded', base: shape } : shape;
  }
  if (type.getConstructSignatures().length > 0) return { kind: 'opaque', reason: 'it is a class' };
  if (isStyleType(reading.scope, type)) return STYLE;
  const table = memberTable(reading.scope, type);
  const item = table.has('length') && table.has('flatMap') ? type.getNumberIndexType() : undefined;
  if (item)
    return place.path.at(-2) === '[]'
      ? { kind: 'tuple', items: [] }
      : { kind: 'array', item: reading.read(item, below(place, '[]')) };
  return readObject(reading, type, place);
}
