import path from 'node:path';
import { isFile } from '../model/support/paths.ts';
import { readText } from '../store/read-text.ts';

const STRING_OR_COMMENT = /((["'`])(?:\\.|(?!\2)[^\\\n])*\2)|\/\/.*|\/\*[^]*?\*\//g;
const EXTENSIONS = ['', '.js', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.json'];

/** The first file that has one of these names, with or without an extension. */
export const findConfig = (folder: string, names: string[]): string | undefined =>
  names
    .flatMap((name) => EXTENSIONS.map((extension) => path.resolve(folder, name + extension)))
    .find(isFile);

/**
 * A config's text without comments, followed by that of the local files that it builds on.
 * Configs are searched as text because loading one would run the user's code.
 */
export function configText(file: string, seen = new Set<string>()): string {
  if (seen.has(file)) return '';
  seen.add(file);
  const text = (readText(file) ?? '').replace(STRING_OR_COMMENT, '$1');
  const bases = [...text.matchAll(/(?:from|require\(|"extends":\s*\[?)\s*["'](\.[^"']+)/g)]
    .map(([, name]) => findConfig(path.dirname(file), [name!]))
    .filter((base) => base !== undefined);
  return [text, ...bases.map((base) => configText(base, seen))].join('\n');
}
