import { SymbolFlags, TypeFlags, type IndexInfo, type Type } from 'typescript/sync';
import type { Field, ObjectShape, Shape } from '../../model/shape.ts';
import type { Scope } from '../compiler/scope.ts';
import { libraryOf, typeNameOf } from './declarations.ts';
import { findMaker } from './makers.ts';
import { confirmedTable, memberTable, type MemberInfo } from './member-table.ts';
import { readMembers, type Member } from './read-members.ts';
import { below, isRead, namesReadAt, type Place, type Reading } from './reading.ts';
import { writtenArgument } from './written-names.ts';

const MAX_REQUIRED = 40;
const MAX_OPTIONAL = 10;
const MAX_UNLISTED = 60;
/** Of a record with more members, data holds only those whose names the code uses. */
const MAX_WHOLE_RECORD = 8;

const isSymbolKey = (name: string): boolean => /^(__@|#|__#)/.test(name);

/** Left out, such a member would be `Object`'s own, which the compiler refuses. */
const isOnEveryObject = (name: string): boolean => name in {} && !name.startsWith('__');

/** A member's field, or none where it can only be absent, as `href?: never` is. */
export function readField(reading: Reading, member: Member, place: Place): Field | undefined {
  if (member.type.flags & TypeFlags.Never) return undefined;
  let shape = reading.read(member.type, below(place, member.name, member.written));
  if (member.optional && shape.kind === 'union') {
    const members = shape.members.filter(({ kind }) => kind !== 'undefined');
    const names = [...new Set([...(shape.names ?? []), ...(members[0]?.names ?? [])])];
    shape =
      members.length === 1
        ? { ...members[0]!, ...(names.length > 0 && { names }) }
        : { ...shape, members };
  }
  return member.optional && shape.kind === 'undefined'
    ? undefined
    : { name: member.name, shape, optional: member.optional && !isOnEveryObject(member.name) };
}

export function readObject(reading: Reading, type: Type, place: Place): Shape {
  const { scope } = reading;
  const ancestor = place.around.find((outer) => outer.type === type);
  if (ancestor) {
    ancestor.linked = true;
    return { kind: 'link', id: ancestor.id };
  }
  const self: Place['around'][number] = {
    type,
    id: `${typeNameOf(type) ?? 'object'} at ${place.path.join('.')}`,
  };
  const inside: Place = { ...place, around: [...place.around, self] };
  const shape =
    memberTable(scope, type).size === 0
      ? readRecord(reading, type, inside)
      : readStructure(reading, type, inside);
  if (!self.linked) return shape;
  // Members of a union share a path, so an id may be taken.
  reading.definitions[self.id] ??= shape;
  return shape;
}

function readRecord(reading: Reading, type: Type, place: Place): Shape {
  const [index] = type.getIndexInfos();
  if (!index || index.valueType.flags & TypeFlags.AnyOrUnknown)
    return { kind: 'any', within: 'object' };
  if (index.valueType.flags & TypeFlags.Never || place.around.length > reading.maxDepth)
    return { kind: 'object', fields: [], unlisted: true };
  return {
    kind: 'record',
    key: reading.read(index.keyType, below(place, '#', writtenArgument(place.written, 0))),
    value: reading.read(index.valueType, below(place, '[]', writtenArgument(place.written, 1))),
  };
}

const admitsAnything = ({ keyType, valueType }: IndexInfo): boolean =>
  Boolean(keyType.flags & TypeFlags.String && valueType.flags & TypeFlags.AnyOrUnknown);

const requiredIn = (table: Map<string, MemberInfo>): string[] =>
  [...table].filter(([, { optional }]) => !optional).map(([name]) => name);

function readStructure(reading: Reading, type: Type, place: Place): Shape {
  const { scope } = reading;
  const table = confirmedTable(scope, type, (all) => requiredIn(all).length > MAX_REQUIRED);
  const required = requiredIn(table);
  const isClass = ((type.getSymbol()?.flags ?? 0) & SymbolFlags.Class) !== 0;
  // What a callback returns is seldom looked into.
  const isIncidental = place.path.includes('()') && required.length > 8;
  const isDeep = place.around.length > reading.maxDepth || reading.budget < 0 || isIncidental;
  const hasBehaviour = !isDeep && (isClass || isHardToMake(scope, type, required));
  const made = hasBehaviour && findMaker(reading, type, place);
  if (made) return made;

  const partial = isClass || isDeep || required.length > MAX_REQUIRED || required.some(isSymbolKey);
  const ownOptional = [...table.values()].filter(
    ({ optional, library }) => optional && (!library || library === reading.home),
  );
  const listsOptional = !partial && place.around.length <= 3 && ownOptional.length <= MAX_OPTIONAL;
  const isNamed = reading.namesUsed !== undefined && table.size > MAX_WHOLE_RECORD && !isClass;
  const listed = [...table]
    .filter(([name, info]) => {
      if (isSymbolKey(name)) return false;
      if (isRead(reading, [...place.path, name])) return true;
      if (isNamed) return reading.namesUsed!.has(name) && (!isDeep || place.around.length <= 2);
      return info.optional
        ? listsOptional && ownOptional.includes(info)
        : !isClass && !isDeep && required.length <= MAX_REQUIRED;
    })
    .map(([name]) => name);
  const fields = readMembers(scope, type, listed).flatMap(
    (member) => readField(reading, member, place) ?? [],
  );
  if (type.getIndexInfos().some(admitsAnything))
    for (const name of namesReadAt(reading, place.path))
      if (!table.has(name) && !isOnEveryObject(name))
        fields.push({ name, shape: { kind: 'any' }, optional: true, isUndeclared: true });
  const shape: ObjectShape = { kind: 'object', fields };
  if (partial && required.length > 0) shape.partial = true;
  if (hasBehaviour && place.path.length === 1) shape.hasBehaviour = true;
  const unlisted = [...table.keys()].filter((name) => !listed.includes(name));
  if (unlisted.length > MAX_UNLISTED || type.getIndexInfos().length > 0) shape.unlisted = true;
  else if (unlisted.length > 0) shape.unlisted = unlisted;
  return shape;
}

/** Themes, registries and clients: a made-up one has the right type and the wrong behaviour. */
function isHardToMake(scope: Scope, type: Type, required: string[]): boolean {
  const name = typeNameOf(type);
  if (!name || required.length < 2) return false;
  if (name.includes('Theme')) return true;
  const methods = readMembers(scope, type, required.slice(0, MAX_UNLISTED)).filter(
    (member) => member.type.isObjectType() && member.type.getCallSignatures().length > 0,
  );
  // Plain data is a literal, however much of it there is.
  if (methods.length === 0) return false;
  if (required.length > 12 || /Registry|Client|Store|Provider$/.test(name)) return true;
  if (libraryOf(type.getAliasSymbol() ?? type.getSymbol())) return required.length > 4;
  return methods.length * 2 >= required.length;
}
