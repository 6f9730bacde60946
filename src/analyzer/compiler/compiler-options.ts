import path from 'node:path';
import { JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } from 'typescript/sync';
import type { CompilerOptions } from 'typescript/sync';
import { compilerPath } from './paths.ts';

export type OlderOptions = CompilerOptions & {
  baseUrl?: string;
  /** The folder of the config file that sets `paths`. */
  pathsBasePath?: string;
  esModuleInterop?: boolean;
  allowSyntheticDefaultImports?: boolean;
};

export function usesNodeModules({ module = ModuleKind.ESNext }: CompilerOptions): boolean {
  return module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
}

/** The project's options as TypeScript 7 needs them: it ignores older ones without a word. */
export function modernOptions(options: CompilerOptions): CompilerOptions {
  const { baseUrl, pathsBasePath } = options as OlderOptions;
  const modern: OlderOptions = {
    ...options,
    esModuleInterop: true,
    allowSyntheticDefaultImports: true,
    allowJs: true,
    checkJs: false,
    noEmit: true,
    skipLibCheck: true,
    // Without this, `| null` vanishes from every type.
    strictNullChecks: true,
    target: ScriptTarget.ESNext,
    jsx: options.jsx ?? JsxEmit.ReactJSX,
    types: options.types ?? ['*'],
  };
  if (!usesNodeModules(options)) {
    modern.module = ModuleKind.ESNext;
    modern.moduleResolution = ModuleResolutionKind.Bundler;
  }
  const base = baseUrl ?? pathsBasePath;
  if (base !== undefined) {
    const bare: CompilerOptions['paths'] =
      baseUrl === undefined ? {} : { '*': [...(options.paths?.['*'] ?? []), '*'] };
    modern.paths = Object.fromEntries(
      Object.entries({ ...options.paths, ...bare }).map(([alias, targets]) => [
        alias,
        targets.map((target) => compilerPath(path.resolve(base, target))),
      ]),
    );
  }
  return modern;
}
