import { TypeFlags, type Type } from 'typescript/sync';
import type { Hints } from '../../model/hint.ts';
import type { Definitions, Field, ObjectShape } from '../../model/shape.ts';
import { isNew } from '../../model/support/is-new.ts';
import type { Scope } from '../compiler/scope.ts';
import { hasLostBase } from './declarations.ts';
import { concreteType } from './generics.ts';
import { hasMembers, memberTable } from './member-table.ts';
import { readMembers, type Member } from './read-members.ts';
import { readProp, type PropRead } from './read-prop.ts';
import { unresolvedNotice } from './read-shape.ts';

export interface PropsRead {
  variants: ObjectShape[];
  definitions: Definitions;
  notices: string[];
}

const MAX_VARIANTS = 64;
const TYPES_PER_COMPONENT = 30_000;

const PAST_BUDGET =
  'its props\' types are too large to read whole, so some values hold only the members that it reads. Give it others under "fixtures" in snappify.config.tsx.';

/** The props of one component. `home` is its package, when it is not the project's. */
export function readProps(scope: Scope, propsType: Type, hints: Hints, home?: string): PropsRead {
  const definitions: Definitions = {};
  const notices = new Set<string>();
  const keyed = new Set<Type>();
  const all = variantsOf(scope, propsType);
  const types = all.slice(0, MAX_VARIANTS);
  if (all.length > MAX_VARIANTS)
    notices.add(
      `its props are a union of more than ${MAX_VARIANTS} forms; the rest are never used.`,
    );
  if (propsType.isErrorType() || types.some((type) => hasLostBase(scope, type)))
    notices.add(unresolvedNotice('the props type, or a type that it extends,'));

  const nestedPaths = Object.keys(hints).filter((path) => path.includes('.'));
  const reads = new Set<PropRead>();
  let cost = 0;
  const fieldOf = (member: Member): Field | undefined => {
    const pathsRead = nestedPaths.filter((path) => path.startsWith(`${member.name}.`));
    const isShallow = cost > TYPES_PER_COMPONENT;
    const read = readProp(scope, { member, home, pathsRead, keyed: [...keyed], isShallow });
    if (isNew(reads, read)) cost += read.cost;
    if (isShallow) notices.add(PAST_BUDGET);
    Object.assign(definitions, read.definitions);
    for (const notice of read.notices) notices.add(notice);
    for (const type of read.keyed) keyed.add(type);
    return read.field;
  };
  const readVariant = (type: Type): ObjectShape => {
    const { listed, inherited, unlisted } = listProps(scope, type, hints, home);
    const fields = readMembers(scope, type, listed).flatMap((member): Field[] => {
      const field = fieldOf(member);
      return field ? [inherited.has(field.name) ? { ...field, inherited: true } : field] : [];
    });
    return { kind: 'object', fields, ...(unlisted.length > 0 && { unlisted }) };
  };
  let variants = types.map(readVariant);
  // Only now is it known which type parameters must have keys.
  if (keyed.size > 0) variants = types.map(readVariant);
  return { variants, definitions, notices: [...notices] };
}

export function variantsOf(scope: Scope, propsType: Type): Type[] {
  const type = concreteType(scope, propsType);
  if (type?.isUnionType()) return type.getTypes().flatMap((member) => variantsOf(scope, member));
  const isObject = type && hasMembers(type);
  return isObject && !(type.isIntersectionType() && type.getReducedType().flags & TypeFlags.Never)
    ? [type]
    : [];
}

/** A dialog that is closed draws nothing. */
const opens = (name: string, library: string): boolean =>
  /^(open|isOpen|opened)$/.test(name) && library !== '@types/react';

/** Of what a library declares, such as DOM attributes, only what matters to the component is listed. */
export function listProps(
  scope: Scope,
  variant: Type,
  hints: Hints,
  home?: string,
): { listed: string[]; inherited: Set<string>; unlisted: string[] } {
  const listed: string[] = [];
  const unlisted: string[] = [];
  const inherited = new Set<string>();
  memberTable(scope, variant).forEach(({ library, optional }, name) => {
    if (name === 'key' || name === 'ref') return;
    if (!library || library === home) listed.push(name);
    else if (
      optional &&
      name !== 'children' &&
      !Object.hasOwn(hints, name) &&
      !opens(name, library)
    )
      unlisted.push(name);
    else {
      listed.push(name);
      inherited.add(name);
    }
  });
  return { listed, inherited, unlisted };
}
