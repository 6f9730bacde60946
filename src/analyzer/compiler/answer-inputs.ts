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

/** What the answer about `file` that was just worked out rests on. `known` is filled on the way. */
export function inputsOfAnswer(
  scope: Scope,
  file: string,
  configFiles: string[],
  known: Map<string, FileImports>,
): AnswerInputs {
  const allLookups = new Set([lookupsOf(scope)]);
  for (const { inner } of allLookups) for (const lookups of inner) allLookups.add(lookups);
  const consulted = new Set([...allLookups].flatMap((lookups) => [...lookups.consulted]));
  const searched = new Set([...allLookups].flatMap((lookups) => [...lookups.searched]));
  const files = new Set<string>();
  const awaited = new Set<string>();
  /** A file, with the one export that is wanted of it, or with none or all of them. */
  const queue: [file: string, wanted: string | boolean][] = [
    [file, true],
    ...[...consulted].map((other): [string, boolean] => [other, false]),
  ];
  const seen = new Set<string>();
  for (const [current, wanted] of queue) {
    let imports = known.get(current);
    if (!imports) known.set(current, (imports = importsOf(scope, current)));
    // Only a barrel is followed name by name, or else every file would depend on all in it.
    const isWhole = wanted === true || !imports.isBarrel;
    const key = isWhole ? current : `${current}\0${wanted || ''}`;
    if (seen.has(key)) continue;
    seen.add(key);
    files.add(current);
    for (const place of imports.awaited) awaited.add(place);
    for (const { file: target, names, isStar } of isWhole || wanted ? imports.links : []) {
      if (seen.has(target)) continue;
      if (!names) queue.push([target, isStar && !isWhole ? wanted : true]);
      for (const [taken, given] of names ?? [])
        if (isWhole || given === wanted) queue.push([target, taken]);
    }
  }
  return {
    files: [...files, ...awaited],
    searched: [...searched],
    program: programInputs(scope, configFiles),
  };
}
