import fs from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from '../model/support/paths.ts';

export const holds = (folder: string, file: string): boolean =>
  fs.existsSync(path.join(folder, file));

/** The nearest folder with a package.json, or else `cwd` itself. */
export function findRoot(cwd: string): string {
  const start = path.resolve(cwd);
  return foldersUpFrom(start).find((folder) => holds(folder, 'package.json')) ?? start;
}

export const cacheFolderOf = (root: string): string =>
  path.join(root, 'node_modules/.cache/snappify');
