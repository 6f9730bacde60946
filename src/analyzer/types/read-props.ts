import { TypeFlags, type Type } from 'typescript/sync';
import type { Hints } from '../../model/hint.ts';
import type { Definitions, Field, ObjectShape } from '../../model/shape.ts';
import type { Scope } from '../scope.ts';
import { concreteType } from './generics.ts';
import { hasLostBase, memberTable, readMembers, type Member } from './members.ts';
import { readField } from './read-object.ts';
import { readShape, unresolvedNotice } from './read-shape.ts';
import { isRead, type Reading } from './reading.ts';

export interface PropsRead {
  variants: ObjectShape[];
  definitions: Definitions;
  notices: string[];
}

const MAX_VARIANTS = 64;
const TYPES_PER_PROP = 500;
const DEPTHS = [8, 4, 3, 2, 1];

/** The props of one component. `home` is its package, when it is not the project's. */
export function readProps(scope: Scope, propsType: Type, hints: Hints, home?: string): PropsRead {
  const reading: Reading = {
    scope,
    hints,
    home,
    definitions: {},
    notices: new Set(),
    keyed: new Set(),
    maxDepth: 0,
    budget: 0,
    read: (type, place) => readShape(reading, type, place),
  };
  const all = variantsOf(scope, propsType);
  const types = all.slice(0, MAX_VARIANTS);
  if (all.length > MAX_VARIANTS)
    reading.notices.add(
      `its props are a union of more than ${MAX_VARIANTS} forms; the rest are never used.`,
    );
  if (propsType.isErrorType() || types.some((type) => hasLostBase(scope, type)))
    reading.notices.add(unresolvedNotice('the props type, or a type that it extends,'));
  const readAll = (): ObjectShape[] => types.map((type) => readVariant(reading, type));
  let variants = readAll();
  // Only now is it known which type parameters must have keys.
  if (reading.keyed.size > 0) variants = readAll();
  return { variants, definitions: reading.definitions, notices: [...reading.notices] };
}

function variantsOf(scope: Scope, propsType: Type): Type[] {
  const type = concreteType(scope, propsType);
  if (type?.isUnionType()) return type.getTypes().flatMap((member) => variantsOf(scope, member));
  const isObject = type && type.flags & (TypeFlags.Object | TypeFlags.Intersection);
  return isObject && !(type.isIntersectionType() && type.getReducedType().flags & TypeFlags.Never)
    ? [type]
    : [];
}

function readVariant(reading: Reading, type: Type): ObjectShape {
  const table = [...memberTable(reading.scope, type)].filter(
    ([name]) => name !== 'key' && name !== 'ref',
  );
  const inherited = new Set(
    table.filter(([, { library }]) => library && library !== reading.home).map(([name]) => name),
  );
  const listed = new Set(
    table
      .filter(
        ([name, { optional }]) =>
          !inherited.has(name) || !optional || name === 'children' || isRead(reading, [name]),
      )
      .map(([name]) => name),
  );
  const fields = readMembers(reading.scope, type, [...listed]).flatMap((member): Field[] => {
    const field = readProp(reading, member);
    return field ? [inherited.has(field.name) ? { ...field, inherited: true } : field] : [];
  });
  const unlisted = [...inherited].filter((name) => !listed.has(name));
  return { kind: 'object', fields, ...(unlisted.length > 0 && { unlisted }) };
}

/** Reads a prop as deeply as its budget allows, whatever its neighbours took. */
function readProp(reading: Reading, member: Member): Field | undefined {
  let field: Field | undefined;
  const definitions = reading.definitions;
  for (const maxDepth of DEPTHS) {
    Object.assign(reading, { maxDepth, budget: TYPES_PER_PROP, definitions: {} });
    field = readField(reading, member, { path: [], around: [] });
    if (reading.budget >= 0) break;
  }
  reading.definitions = Object.assign(definitions, reading.definitions);
  return field;
}
