import { lookupsOf, type Lookups, type Scope } from './scope.ts';

/**
 * Computes once for each program and key. A remembered result still reports its lookups.
 * `identityOf` tells keys apart that are made anew for each call.
 */
export function memoize<Key, Result>(
  compute: (scope: Scope, key: Key) => Result,
  identityOf?: (key: Key) => string,
): (scope: Scope, key: Key) => Result {
  const byScope = new WeakMap<Scope, Map<Key | string, { result: Result; lookups?: Lookups }>>();
  return (scope, key) => {
    let known = byScope.get(scope);
    if (!known) byScope.set(scope, (known = new Map()));
    const identity = identityOf ? identityOf(key) : key;
    let entry = known.get(identity);
    if (!entry) {
      const outer = scope.lookups;
      scope.lookups = undefined;
      try {
        known.set(identity, (entry = { result: compute(scope, key), lookups: scope.lookups }));
      } finally {
        scope.lookups = outer;
      }
    }
    if (entry.lookups) lookupsOf(scope).inner.add(entry.lookups);
    return entry.result;
  };
}

/** Asks the compiler about all new keys in one round trip, and about each key only once. */
export function memoizeMany<Key, Result>(
  ask: (scope: Scope, keys: Key[]) => readonly Result[],
): (scope: Scope, keys: Key[]) => Result[] {
  const knownIn = memoize((_scope, _key: void) => new Map<Key, Result>());
  return (scope, keys) => {
    const known = knownIn(scope);
    const missing = keys.filter((key) => !known.has(key));
    if (missing.length > 0) {
      const distinct = [...new Set(missing)];
      ask(scope, distinct).forEach((result, index) => known.set(distinct[index]!, result));
    }
    return keys.map((key) => known.get(key)!);
  };
}
