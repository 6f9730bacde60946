import path from 'node:path';
import type { API, Checker, Program } from 'typescript/sync';

/** What a result rests on besides the imports of its file. */
export interface Trail {
  consulted: Set<string>;
  searched: Set<string>;
}

/** One program, and what has been learned about it. */
export interface Scope {
  root: string;
  api: API;
  program: Program;
  checker: Checker;
  /** The project's own source files, without tests and stories. */
  sources: string[];
  trail: Trail;
}

export const emptyTrail = (): Trail => ({ consulted: new Set(), searched: new Set() });

/** Computes once for each program and key. A remembered result still leaves its trail. */
export function memoize<Key, Result>(
  compute: (scope: Scope, key: Key) => Result,
): (scope: Scope, key: Key) => Result {
  const byScope = new WeakMap<Scope, Map<Key, { result: Result; trail: Trail }>>();
  return (scope, key) => {
    let known = byScope.get(scope);
    if (!known) byScope.set(scope, (known = new Map()));
    let entry = known.get(key);
    const outer = scope.trail;
    if (!entry) {
      const trail = (scope.trail = emptyTrail());
      try {
        known.set(key, (entry = { result: compute(scope, key), trail }));
      } finally {
        scope.trail = outer;
      }
    }
    for (const file of entry.trail.consulted) outer.consulted.add(file);
    for (const word of entry.trail.searched) outer.searched.add(word);
    return entry.result;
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
