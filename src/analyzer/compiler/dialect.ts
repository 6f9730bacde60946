import fs from 'node:fs';
import path from 'node:path';
import { JsxEmit } from 'typescript/sync';
import type { Dialect } from '../../model/component.ts';
import { findUp } from '../../model/support/paths.ts';
import { usesNodeModules, type OlderOptions } from './compiler-options.ts';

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
  const manifest = findUp(path.dirname(file), 'package.json');
  return manifest !== undefined && /"type"\s*:\s*"module"/.test(fs.readFileSync(manifest, 'utf8'));
}
