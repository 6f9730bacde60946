import path from 'node:path';
import { isTestOrStory } from '../../model/file-kinds.ts';
import type { AnswerInputs } from '../../model/requests.ts';
import { findUp, relativeTo } from '../../model/support/paths.ts';
import { importsOf, type FileImports } from './file-imports.ts';
import { memoize } from './memoize.ts';
import { compilerPath, isLibraryFile } from './paths.ts';
import { lookupsOf, type Scope } from './scope.ts';

/** Every file of a program but the compiler's own. */
export const filesOf = memoize(({ program }, _key: undefined): string[] =>
  program
    .getSourceFileNames()
    .filter((file) => !file.startsWith('bundled:') && !/\/lib\.[\w.]+\.d\.ts$/.test(file)),
);

export const programInputs = memoize((scope, configFiles: string[]): AnswerInputs['program'] => {
  const files = filesOf(scope, undefined);
  const isShared = (file: string): boolean => isLibraryFile(file) || /\.d\.[cm]?ts$/.test(file);
  // A manifest says where the imports of its package lead, in a workspace's other packages too.
  const folders = new Set(
    files.filter((file) => !isLibraryFile(file)).map((file) => path.dirname(file)),
  );
  const manifests = [...folders]
    .flatMap((folder) => findUp(folder, 'package.json') ?? [])
    .map(compilerPath);
  return {
    sources: files
      .filter((file) => !isShared(file) && !isTestOrStory(relativeTo(scope.root, file)))
      .sort(),
    shared: [...new Set([...files.filter(isShared), ...configFiles, ...manifests])].sort(),
  };
});

/**
 * `starts` and all that they import, with the places where a missing import would appear.
 * `known` is filled on the way.
 */
export function filesBehind(
  scope: Scope,
  starts: string[],
  known: Map<string, FileImports>,
  { withLazyRoutes = false } = {},
): string[] {
  const files = new Set<string>();
  const awaited = new Set<string>();
  /** A file, with the one export that is wanted of it, or with all of them. */
  const queue = starts.map((file): [file: string, wanted: string | true] => [file, true]);
  const seen = new Set<string>();
  for (const [current, wanted] of queue) {
    let imports = known.get(current);
    if (!imports) known.set(current, (imports = importsOf(scope, current)));
    // Only a barrel is followed name by name, or else every file would depend on all in it.
    const isWhole = wanted === true || !imports.isBarrel;
    const key = isWhole ? current : `${current}\0${wanted}`;
    if (seen.has(key)) continue;
    seen.add(key);
    files.add(current);
    for (const place of imports.awaited) awaited.add(place);
    for (const { file: target, names, isStar, isLazyRoute } of imports.links) {
      if (seen.has(target) || (isLazyRoute && !withLazyRoutes)) continue;
      if (!names) queue.push([target, isStar && !isWhole ? wanted : true]);
      for (const [taken, given] of names ?? [])
        if (isWhole || given === wanted) queue.push([target, taken]);
    }
  }
  return [...files, ...awaited];
}

/** What the answer about `file` that was just worked out rests on. */
export function inputsOfAnswer(
  scope: Scope,
  file: string,
  configFiles: string[],
  known: Map<string, FileImports>,
): AnswerInputs {
  const allLookups = new Set([lookupsOf(scope)]);
  for (const { inner } of allLookups) for (const lookups of inner) allLookups.add(lookups);
  const all = (kind: 'consulted' | 'typed' | 'searched'): string[] => {
    const found = new Set<string>();
    for (const lookups of allLookups) for (const each of lookups[kind]) found.add(each);
    return [...found];
  };
  const typed = all('typed').filter((other) => !isLibraryFile(other));
  return {
    files: [...new Set([...filesBehind(scope, [file, ...typed], known), ...all('consulted')])],
    searched: all('searched'),
    program: programInputs(scope, configFiles),
  };
}
