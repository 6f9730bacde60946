import fs from 'node:fs';
import path from 'node:path';
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { firstLineOf, UsageError } from '../model/errors.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';

function read(file: string): TsConfigResult {
  try {
    return { path: file, config: parseTsconfig(file) };
  } catch (error) {
    const cause = `It cannot be read: ${firstLineOf(error)}`;
    throw new UsageError(
      { file, cause, remedy: 'Mend it, or install what it extends.' },
      { cause: error },
    );
  }
}

/** The project's tsconfig or jsconfig, and those that it references. */
export function tsconfigsOf(root: string): TsConfigResult[] {
  const file = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(root, name)).find(isFile);
  if (file === undefined) return [];
  const own = read(file);
  const referenced = (own.config.references ?? [])
    .map((reference) => path.resolve(root, reference.path))
    .map((at) => (isFile(at) ? at : path.join(at, 'tsconfig.json')))
    .filter((at) => fs.existsSync(at));
  return [own, ...referenced.map(read)];
}

/** The config under which the type checker sees a file, given from the root. */
export const tsconfigFor = (root: string, file: string): TsConfigResult | undefined =>
  tsconfigsOf(root).find((config) => createFilesMatcher(config)(path.resolve(root, file)));

/** Where imports that are not relative lead. Targets are from the root. */
export function aliasesOf(root: string): { baseUrl?: string; paths: [string, string][] } {
  const found = tsconfigsOf(root).find(
    ({ config }) => config.compilerOptions?.paths ?? config.compilerOptions?.baseUrl,
  );
  const { baseUrl, paths = {} } = found?.config.compilerOptions ?? {};
  const placed = (target: string): string =>
    relativeTo(root, path.resolve(path.dirname(found!.path), baseUrl ?? '.', target));
  return {
    baseUrl: baseUrl === undefined ? undefined : placed('.'),
    // The longest start wins, as it does in the compiler.
    paths: Object.entries(paths)
      .map(([alias, [target = '']]): [string, string] => [alias, placed(target)])
      .sort(([a], [b]) => b.split('*')[0]!.length - a.split('*')[0]!.length),
  };
}
