import fs from 'node:fs';
import path from 'node:path';
import { isStringLiteralLikeNode } from 'typescript/ast';
import { isTestOrStory } from '../model/file-kinds.ts';
import type { Basis } from '../model/requests.ts';
import {
  compilerPath,
  isLibraryFile,
  memoize,
  packageOf,
  relativeTo,
  type Scope,
} from './scope.ts';

export interface Imports {
  files: string[];
  /** Where the target of an import that leads nowhere yet would appear. */
  awaited: string[];
}

const ENDINGS = ['', '.ts', '.tsx', '.d.ts', '.js', '.jsx'];

/** `name` in the folder of `file`, or in the nearest one above. */
export function findAbove(file: string, name: string): string | undefined {
  const folder = path.dirname(file);
  if (folder === file) return undefined;
  const candidate = path.join(folder, name);
  return fs.existsSync(candidate) ? compilerPath(candidate) : findAbove(folder, name);
}

function placesOf(specifier: string, importer: string): string[] {
  if (specifier.startsWith('.')) {
    const target = path.resolve(path.dirname(importer), specifier);
    const isAsset = fs.existsSync(target) && fs.statSync(target).isFile();
    return isAsset ? [] : ENDINGS.map((ending) => target.replace(/\.jsx?$/, '') + ending);
  }
  // A workspace's package that is not built yet: a folder's stamp changes as files appear in it.
  const link = findAbove(importer, `node_modules/${packageOf(specifier)}`);
  const folder = link && compilerPath(fs.realpathSync(link));
  if (!folder || isLibraryFile(folder) || !fs.statSync(folder).isDirectory()) return [];
  return [folder, ...fs.readdirSync(folder).map((name) => `${folder}/${name}`)];
}

function importsOf({ api, program }: Scope, file: string): Imports {
  const specifiers = (program.getSourceFile(file)?.imports ?? []).filter(isStringLiteralLikeNode);
  const modules = api.batch(
    ...specifiers.map((specifier) =>
      program.getResolvedModuleFromModuleSpecifier.gen(specifier, file),
    ),
  );
  const targets = modules.map((module) => module?.resolvedFileName);
  return {
    files: targets.flatMap((target) => (target && !isLibraryFile(target) ? [target] : [])),
    awaited: specifiers.flatMap(({ text }, at) => (targets[at] ? [] : placesOf(text, file))),
  };
}

/** Every file of a program but the compiler's own. */
export const filesOf = memoize(({ program }, _key: undefined): string[] =>
  program
    .getSourceFileNames()
    .filter((file) => !file.startsWith('bundled:') && !/\/lib\.[\w.]+\.d\.ts$/.test(file)),
);

export const programBasis = memoize((scope, configFiles: string[]): Basis['program'] => {
  const files = filesOf(scope, undefined);
  const isShared = (file: string): boolean => isLibraryFile(file) || /\.d\.[cm]?ts$/.test(file);
  // A manifest says where the imports of its package lead, in a workspace's other packages too.
  const folders = new Set(
    files.filter((file) => !isLibraryFile(file)).map((file) => path.dirname(file)),
  );
  const manifests = [...folders].flatMap(
    (folder) => findAbove(`${folder}/_`, 'package.json') ?? [],
  );
  return {
    sources: files
      .filter((file) => !isShared(file) && !isTestOrStory(relativeTo(scope.root, file)))
      .sort(),
    shared: [...new Set([...files.filter(isShared), ...configFiles, ...manifests])].sort(),
  };
});

/** What the answer about `file` that was just worked out rests on. `known` is filled on the way. */
export function basisOf(
  scope: Scope,
  file: string,
  configFiles: string[],
  known: Map<string, Imports>,
): Basis {
  const files = new Set([file, ...scope.trail.consulted]);
  const awaited = new Set<string>();
  for (const current of files) {
    let imports = known.get(current);
    if (!imports) known.set(current, (imports = importsOf(scope, current)));
    for (const imported of imports.files) files.add(imported);
    for (const place of imports.awaited) awaited.add(place);
  }
  return {
    files: [...files, ...awaited],
    searched: [...scope.trail.searched],
    program: programBasis(scope, configFiles),
  };
}
