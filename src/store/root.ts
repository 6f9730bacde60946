import fs from 'node:fs';
import path from 'node:path';

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export const holds = (folder: string, file: string): boolean =>
  fs.existsSync(path.join(folder, file));

/** The nearest folder with a package.json, or else `cwd` itself. */
export function findRoot(cwd: string): string {
  const start = path.resolve(cwd);
  return foldersUpFrom(start).find((folder) => holds(folder, 'package.json')) ?? start;
}
