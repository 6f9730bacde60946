import fs from 'node:fs';
import path from 'node:path';
import { SnappifyError } from '../model/errors.ts';
import { fileError, isAbsence } from './file-error.ts';

/** Where a path leads once links are followed, whether or not anything is there yet. */
export function realPathOf(target: string): string {
  try {
    return fs.realpathSync.native(target);
  } catch (error) {
    const parent = path.dirname(target);
    if (!isAbsence(error) || parent === target) throw fileError('read', target, error);
    const realParent = realPathOf(parent);
    const real = path.join(realParent, path.basename(target));
    return isLink(real) ? realPathOf(path.resolve(realParent, fs.readlinkSync(real))) : real;
  }
}

function isLink(target: string): boolean {
  try {
    return fs.lstatSync(target).isSymbolicLink();
  } catch (error) {
    if (isAbsence(error)) return false;
    throw fileError('read', target, error);
  }
}

export function isBelow(folder: string, target: string): boolean {
  const relative = path.relative(folder, target);
  return relative !== '' && relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** The real path of a file that must lie in `folder`. */
export function resolveInside(folder: string, absolutePath: string): string {
  const real = realPathOf(path.resolve(absolutePath));
  if (isBelow(realPathOf(path.resolve(folder)), real)) return real;
  throw new SnappifyError({
    file: absolutePath,
    cause: `It leads to ${real}, outside ${folder}, so it was left alone.`,
    remedy: 'Remove the symbolic link or the ".." that leads out of that folder.',
  });
}
