import { all, defer, ObjectFlags, TypeFlags } from 'typescript/sync';
import type { APIRequestGenerator, Type } from 'typescript/sync';
import { isNew } from '../../model/support/is-new.ts';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { isInterface, libraryOf } from './declarations.ts';

// The compiler's client keeps what it is told about a type. These ask, for many types at once, what
// reading would ask one round trip at a time. They change no result.

type Fetch = (type: Type, fetchAll: (types: readonly Type[]) => Fetching) => Fetching;
type Fetching = APIRequestGenerator<void>;

const HAS_PARTS = TypeFlags.Object | TypeFlags.UnionOrIntersection;

/** Types may grow without end, as `type Chain<T> = () => Chain<T[]>` does, so the depth is bounded. */
function oncePerType(
  maxDepth: number,
  fetch: Fetch,
): (scope: Scope, types: readonly Type[]) => void {
  const seenIn = memoize((_scope, _key: void) => new Set<Type>());
  return (scope, first) => {
    const seen = seenIn(scope);
    function* fetchAll(types: readonly Type[], depth: number): Fetching {
      const fresh = types.filter(
        (type) => depth <= maxDepth && type.flags & HAS_PARTS && isNew(seen, type),
      );
      const fetchParts = (parts: readonly Type[]): Fetching => fetchAll(parts, depth + 1);
      if (fresh.length > 0) yield* all(...fresh.map((type) => fetch(type, fetchParts)));
    }
    scope.api.batch(fetchAll(first, 0));
  };
}

/** What tells the kind of a type: its names, its alternatives, and what calling it gives. */
export const fetchForms = oncePerType(3, function* (type, fetchAll) {
  if (type.isUnionType() || type.isIntersectionType()) {
    const [parts] = yield* all(type.getTypes.gen(), type.getAliasSymbol.gen());
    return yield* fetchAll(parts);
  }
  const [calls] = yield* all(
    type.getCallSignatures.gen(),
    type.getSymbol.gen(),
    type.getAliasSymbol.gen(),
  );
  if (calls[0]) {
    // A plain function has no properties, but only asking shows that.
    if (type.isObjectType() && type.objectFlags & ObjectFlags.Anonymous)
      yield* defer(type.getProperties.gen());
    yield* fetchAll([yield* calls[0].getReturnType.gen()]);
  } else yield* type.getConstructSignatures.gen();
});

/** What `memberTable` is made from. */
export const fetchTables = oncePerType(16, function* (type, fetchAll) {
  if (type.isUnionType()) return yield* fetchAll(yield* type.getTypes.gen());
  if (type.isIntersectionType())
    return yield* fetchAll((yield* all(type.getTypes.gen(), type.getReducedType.gen()))[0]);
  const symbol = yield* type.getSymbol.gen();
  if (type.isMappedType()) yield* type.getTemplateType.gen();
  else if (isInterface(symbol)) {
    const target = type.isTypeReference() ? yield* type.getTarget.gen() : type;
    if (target !== type) return yield* fetchAll([target]);
    const [bases] = yield* all(type.getBaseTypes.gen(), symbol.getMembers.gen());
    yield* fetchAll(bases ?? []);
  } else if (!libraryOf(symbol)) yield* type.getProperties.gen();
});
