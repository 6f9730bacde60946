import { TypeFlags, type Signature, type Type } from 'typescript/sync';
import { memoize, memoizeMany } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { requiredParameters, typeArgumentsOf } from '../types/declarations.ts';
import { hasMembers, memberTable } from '../types/member-table.ts';
import { readMembers } from '../types/read-members.ts';
import { globalNameOf, isElementType } from '../types/well-known.ts';

/** How a type can be used as a JSX tag. */
export interface TagSignature {
  /** Undefined where it takes no props. */
  props?: Type;
  isClass: boolean;
  isGeneric?: boolean;
  /** What its return type says: it draws elements, it gives only text or null, or nothing is known. */
  returns: 'elements' | 'text' | 'unknown';
}

export const firstParameterTypes = memoizeMany(
  ({ api, checker }, signatures: Signature[]): Type[] =>
    api.batch(...signatures.map((signature) => checker.getParameterType.gen(signature, 0))),
);

export const tagSignatureOf = memoize((scope, type: Type): TagSignature | undefined => {
  if (type.isUnionType())
    return type
      .getTypes()
      .map((member) => tagSignatureOf(scope, member))
      .find(Boolean);
  if (!hasMembers(type)) return undefined;
  const calls = type.getCallSignatures();
  if (calls.length === 0) return classSignature(scope, type.getConstructSignatures()[0]);
  // React 19 lets a context be a tag.
  if (memberTable(scope, type).has('Consumer')) return undefined;
  // Of overloads, the plain one is the usual form; the generic one adds an `as` prop or the like.
  const signature = calls.find((call) => !call.typeParameters?.length) ?? calls[0]!;
  const props =
    signature.parameters.length > 0 ? firstParameterTypes(scope, [signature])[0] : undefined;
  const returns = returnKind(scope, signature.getReturnType());
  if (!returns || (props && !canBeProps(props))) return undefined;
  if (
    signature.parameters.length > 1 &&
    requiredParameters(signature).length > 1 &&
    !takesRef(signature)
  )
    return undefined;
  const isGeneric = calls.length > 1 || Boolean(signature.typeParameters?.length);
  return { props, isClass: false, isGeneric, returns };
});

const takesRef = (signature: Signature): boolean =>
  /ref|context/i.test(signature.getParameters()[1]?.name ?? '');

function canBeProps(type: Type): boolean {
  if (type.isUnionType()) return type.getTypes().some(canBeProps);
  if (type.flags & TypeFlags.Primitive) return false;
  return (
    !type.isObjectType() ||
    (!/Array|Date|Map|Set|Error/.test(globalNameOf(type) ?? '') &&
      type.getCallSignatures().length === 0)
  );
}

function returnKind(scope: Scope, type: Type): TagSignature['returns'] | undefined {
  if (type.flags & TypeFlags.AnyOrUnknown) return 'unknown';
  if (type.flags & (TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.Null)) return 'text';
  if (type.flags & TypeFlags.Never) return 'text';
  if (type.isUnionType() || type.isIntersectionType()) {
    const kinds = type.getTypes().map((member) => returnKind(scope, member));
    return kinds.includes('elements')
      ? 'elements'
      : kinds.includes('text') && !type.getTypes().some((member) => member.isObjectType())
        ? 'text'
        : undefined;
  }
  if (isElementType(type)) return 'elements';
  const [inner] = /^(Promise|Array|ReadonlyArray)$/.test(globalNameOf(type) ?? '')
    ? typeArgumentsOf(scope, type)
    : [];
  if (!inner) return undefined;
  const members = inner.isUnionType() ? inner.getTypes() : [inner];
  if (members.some(isElementType)) return 'elements';
  return inner.flags & TypeFlags.Any ? 'unknown' : undefined;
}

function classSignature(scope: Scope, signature: Signature | undefined): TagSignature | undefined {
  if (!signature || signature.isAbstract) return undefined;
  const members = readMembers(scope, signature.getReturnType(), ['props', 'render', 'setState']);
  if (members.length < 3) return undefined;
  const isGeneric = Boolean(signature.typeParameters?.length);
  return { props: members[0]!.type, isClass: true, isGeneric, returns: 'elements' };
}
