import path from 'node:path';
import type { API, Checker, Program } from 'typescript/sync';

/** What a result rests on besides the imports of its file. */
export interface Trail {
  consulted: Set<string>;
  searched: Set<string>;
  /** The trails of the remembered results that it used. */
  inner: Set<Trail>;
}

/** One program, and what has been learned about it. */
export interface Scope {
  root: string;
  api: API;
  program: Program;
  checker: Checker;
  /** The project's own source files, without tests and stories. */
  sources: string[];
  /** That of the result being worked out. Most have none. */
  trail?: Trail;
}

export const trailOf = (scope: Scope): Trail =>
  (scope.trail ??= { consulted: new Set(), searched: new Set(), inner: new Set() });

/**
 * Computes once for each program and key. A remembered result still leaves its trail.
 * `identityOf` tells keys apart that are made anew for each call.
 */
export function memoize<Key, Result>(
  compute: (scope: Scope, key: Key) => Result,
  identityOf?: (key: Key) => string,
): (scope: Scope, key: Key) => Result {
  const byScope = new WeakMap<Scope, Map<Key | string, { result: Result; trail?: Trail }>>();
  return (scope, key) => {
    let known = byScope.get(scope);
    if (!known) byScope.set(scope, (known = new Map()));
    const identity = identityOf ? identityOf(key) : key;
    let entry = known.get(identity);
    if (!entry) {
      const outer = scope.trail;
      scope.trail = undefined;
      try {
        known.set(identity, (entry = { result: compute(scope, key), trail: scope.trail }));
      } finally {
        scope.trail = outer;
      }
    }
    if (entry.trail) trailOf(scope).inner.add(entry.trail);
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

export const isLibraryFile = (file: string): boolean =>
  file.includes('/node_modules/') || file.startsWith('bundled:');

/** The compiler spells every path with forward slashes. */
export const compilerPath = (file: string): string => file.split(path.sep).join('/');

/** The name of the package that holds `file`, or that an import specifier points into. */
export function packageOf(fileOrSpecifier: string): string {
  const [first = '', second] = fileOrSpecifier.split('/node_modules/').at(-1)!.split('/');
  return first.startsWith('@') ? `${first}/${second}` : first;
}
