import fs from 'node:fs';
import path from 'node:path';
import {
  ModuleKind,
  ModuleResolutionKind,
  JsxEmit,
  ScriptTarget,
  type CompilerOptions,
} from 'typescript/sync';
import type { Dialect } from '../model/component.ts';
import { findAbove } from './file-imports.ts';
import { compilerPath } from './scope.ts';

type OlderOptions = CompilerOptions & {
  baseUrl?: string;
  esModuleInterop?: boolean;
  allowSyntheticDefaultImports?: boolean;
};

function usesNodeModules({ module = ModuleKind.ESNext }: CompilerOptions): boolean {
  return module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
}

/** The project's options as TypeScript 7 needs them: it ignores older ones without a word. */
export function modernOptions(options: CompilerOptions): CompilerOptions {
  const { baseUrl } = options as OlderOptions;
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
  if (baseUrl !== undefined) {
    const patterns = Object.entries({
      ...options.paths,
      '*': [...(options.paths?.['*'] ?? []), '*'],
    });
    modern.paths = Object.fromEntries(
      patterns.map(([alias, targets]) => [
        alias,
        targets.map((target) => compilerPath(path.resolve(baseUrl, target))),
      ]),
    );
  }
  return modern;
}

/** `source` tells what the options leave open, such as the JSX mode under `preserve`. */
export function dialectOf(
  options: OlderOptions,
  source: { file: string; importsReact: 'default' | 'namespace' | undefined; specifiers: string[] },
): Dialect {
  const automatic = options.jsx === JsxEmit.ReactJSX || options.jsx === JsxEmit.ReactJSXDev;
  const typescript = /\.[cm]?tsx?$/.test(source.file);
  const classic =
    typescript && automatic ? false : options.jsx === JsxEmit.React || !!source.importsReact;
  const relative = source.specifiers.filter((specifier) => specifier.startsWith('.'));
  const endsIn = (ending: RegExp): boolean => relative.some((specifier) => ending.test(specifier));
  let extensions: Dialect['extensions'] = 'none';
  if (endsIn(typescript ? /\.tsx?$/ : /\.jsx?$/)) extensions = 'source';
  else if (endsIn(/\.js$/) || (usesNodeModules(options) && isEsModule(source.file)))
    extensions = 'emitted';
  return {
    typescript,
    jsx: classic ? 'classic' : 'automatic',
    defaultImports: source.importsReact
      ? source.importsReact === 'default'
      : Boolean(options.allowSyntheticDefaultImports ?? options.esModuleInterop ?? !typescript),
    extensions,
  };
}

function isEsModule(file: string): boolean {
  const manifest = findAbove(file, 'package.json');
  return manifest !== undefined && /"type"\s*:\s*"module"/.test(fs.readFileSync(manifest, 'utf8'));
}
