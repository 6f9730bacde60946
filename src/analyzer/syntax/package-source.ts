import fs from 'node:fs';
import path from 'node:path';
import type { SourceFile, StringLiteral } from 'typescript/ast';
import { ModuleKind, ModuleResolutionKind, type CompilerOptions } from 'typescript/sync';
import { memoize } from '../compiler/memoize.ts';
import { compilerPath, isLibraryFile, packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';

interface Manifest {
  version?: string;
  module?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface InstalledPackage extends Manifest {
  folder: string;
}

const packageAt = memoize((_scope, folder: string): InstalledPackage | undefined => {
  const manifest = path.join(folder, 'package.json');
  if (!fs.existsSync(manifest)) return undefined;
  const fields = JSON.parse(fs.readFileSync(manifest, 'utf8').trimStart()) as Manifest;
  // Under pnpm, a package finds its own dependencies only from where it really lies.
  const real = fs.realpathSync(folder);
  return { ...fields, folder: isLibraryFile(compilerPath(real)) ? real : folder };
});

/** The package `name` as code in `folder` would find it. */
export function findPackage(
  scope: Scope,
  name: string,
  folder = scope.root,
): InstalledPackage | undefined {
  const parent = path.dirname(folder);
  return (
    packageAt(scope, path.join(folder, 'node_modules', name)) ??
    (parent === folder ? undefined : findPackage(scope, name, parent))
  );
}

/** Whether the project itself asks for a package, which another may merely have brought along. */
export function isDeclared(scope: Scope, name: string): boolean {
  const { dependencies, devDependencies, peerDependencies } = packageAt(scope, scope.root) ?? {};
  return Object.hasOwn({ ...dependencies, ...devDependencies, ...peerDependencies }, name);
}

const javaScriptResolver = memoize((scope, _key: undefined) =>
  scope.api.createModuleResolver({
    module: ModuleKind.ESNext,
    moduleResolution: ModuleResolutionKind.Bundler,
    allowJs: true,
    noDtsResolution: true,
  } as CompilerOptions),
);

const MAX_PARSED_BYTES = 3_000_000;

const parse = memoize((scope, file: string): SourceFile | undefined => {
  const size = fs.statSync(file, { throwIfNoEntry: false })?.size;
  if (!/\.(m?js|jsx|tsx?)$/.test(file) || size === undefined || size > MAX_PARSED_BYTES)
    return undefined;
  return scope.api.createSourceFileFromFile(compilerPath(file)).sourceFile;
});

/** The JavaScript behind an import of a package, or of one of its own files. */
export const packageSource = memoize((scope, specifier: StringLiteral): SourceFile | undefined => {
  const folder = path.dirname(specifier.getSourceFile().fileName);
  const resolveFrom = (request: string): SourceFile | undefined => {
    const { resolvedModule } = javaScriptResolver(scope, undefined).resolveModuleName(
      request,
      folder,
    );
    return resolvedModule && parse(scope, resolvedModule.resolvedFileName);
  };
  if (specifier.text.startsWith('.')) return resolveFrom(specifier.text);
  const owner = findPackage(scope, packageOf(specifier.text), folder);
  // Only a package that uses React can use a context.
  if (!owner || !(owner.peerDependencies?.react ?? owner.dependencies?.react)) return undefined;
  const isEntry = specifier.text === packageOf(specifier.text);
  return resolveFrom(
    isEntry && owner.module ? path.join(owner.folder, owner.module) : specifier.text,
  );
});
