import { TypeFlags, type Type } from 'typescript/sync';
import type { Shape } from '../../model/shape.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { memberNames } from './member-table.ts';
import type { Place, Reading } from './reading.ts';

/** What stands for a type that depends on type parameters, or undefined where anything may. */
export const concreteType = memoize((scope, type: Type) => concreteWithin(scope, type, 0));

function concreteWithin(scope: Scope, type: Type, hops: number): Type | undefined {
  if (!(type.flags & TypeFlags.InstantiableNonPrimitive)) return type;
  if (hops > 12) return undefined;
  let chosen: Type | undefined;
  if (type.isTypeParameter()) {
    chosen = [type.getDefault(), type.getConstraint()].find(
      (option) => option && !(option.flags & TypeFlags.AnyOrUnknown),
    );
  } else if (type.isSubstitutionType()) chosen = type.getBaseType();
  else if (type.isConditionalType()) {
    const checked = concreteWithin(scope, type.getCheckType(), hops + 1);
    const holds = checked && scope.checker.isTypeAssignableTo(checked, type.getExtendsType());
    chosen = holds ? type.getTrueType() : type.getFalseType();
    // The true branch of `X extends Y<infer P> ? P : never` says nothing by itself.
    if (chosen.flags & TypeFlags.Never || type.getRoot().inferTypeParameters.length > 0)
      chosen = scope.checker.getBaseConstraintOfType(type);
  } else chosen = scope.checker.getBaseConstraintOfType(type);
  if (!chosen || chosen === type || chosen.flags & TypeFlags.AnyOrUnknown) return undefined;
  return concreteWithin(scope, chosen, hops + 1);
}

const SAMPLE_KEYS = ['id', 'name'];

const isOpenObject = (scope: Scope, type: Type): boolean =>
  (type.flags & TypeFlags.NonPrimitive) !== 0 ||
  (type.isObjectType() &&
    memberNames(scope, type).length === 0 &&
    type.getCallSignatures().length === 0);

/** Every use of a free type parameter gets the same shape, so that the compiler infers one type. */
export function readGeneric(reading: Reading, type: Type, place: Place): Shape {
  const { scope } = reading;
  if (type.isIndexType()) {
    const target = type.getTarget();
    const keys = memberNames(scope, concreteType(scope, target));
    if (keys.length === 0) reading.keyed.add(target);
    return {
      kind: 'union',
      members: (keys.length > 0 ? keys : SAMPLE_KEYS).map((value) => ({ kind: 'literal', value })),
    };
  }
  const concrete = concreteType(scope, type);
  const needsKeys = reading.keyed.has(type) && (!concrete || isOpenObject(scope, concrete));
  if (concrete && !needsKeys) return reading.read(concrete, { ...place, written: undefined });
  if (!needsKeys) return { kind: 'string' };
  return {
    kind: 'object',
    fields: SAMPLE_KEYS.map((name) => ({ name, optional: false, shape: { kind: 'string' } })),
  };
}
