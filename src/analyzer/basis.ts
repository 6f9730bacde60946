import { isStringLiteralLikeNode } from 'typescript/ast';
import { isTestOrStory } from '../model/file-kinds.ts';
import type { Basis } from '../model/requests.ts';
import { isLibraryFile, memoize, relativeTo, type Scope } from './scope.ts';

const importsOf = memoize((scope, file: string): string[] => {
  const { api, program } = scope;
  const specifiers = (program.getSourceFile(file)?.imports ?? []).filter(isStringLiteralLikeNode);
  const lookups = specifiers.map((specifier) =>
    program.getResolvedModuleFromModuleSpecifier.gen(specifier, file),
  );
  return api
    .batch(...lookups)
    .flatMap((module) =>
      module && !isLibraryFile(module.resolvedFileName) ? [module.resolvedFileName] : [],
    );
});

const programBasis = memoize((scope, configFiles: string[]): Basis['program'] => {
  const files = scope.program
    .getSourceFileNames()
    .filter((file) => !file.startsWith('bundled:') && !/\/lib\.[\w.]+\.d\.ts$/.test(file));
  const isShared = (file: string): boolean => isLibraryFile(file) || /\.d\.[cm]?ts$/.test(file);
  return {
    sources: files
      .filter((file) => !isShared(file) && !isTestOrStory(relativeTo(scope.root, file)))
      .sort(),
    shared: [...files.filter(isShared), ...configFiles].sort(),
  };
});

/** What the answer about `file` that was just worked out rests on. */
export function basisOf(scope: Scope, file: string, configFiles: string[]): Basis {
  const files = new Set([file, ...scope.trail.consulted]);
  for (const current of files)
    for (const imported of importsOf(scope, current)) files.add(imported);
  return {
    files: [...files],
    searched: [...scope.trail.searched],
    program: programBasis(scope, configFiles),
  };
}
