import fs from 'node:fs';
import path from 'node:path';

/** The path of `file` from `root`, with forward slashes on every system. */
export const relativeTo = (root: string, file: string): string =>
  path.relative(root, file).split(path.sep).join('/');

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

export const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

/** The first of `names` in a folder, or else in the nearest one above it. */
export const findUp = (folder: string, ...names: string[]): string | undefined =>
  foldersUpFrom(folder)
    .flatMap((at) => names.map((name) => path.join(at, name)))
    .find((candidate) => fs.existsSync(candidate));

export function isBelow(folder: string, target: string): boolean {
  const relative = path.relative(folder, target);
  return relative !== '' && relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}
