import fs from 'node:fs';
import path from 'node:path';
import { SnappifyError } from '../model/errors.ts';
import { isBelow } from '../model/support/paths.ts';
import { fileError, unlessAbsent } from './file-error.ts';

/** Where a path leads once links are followed, whether or not anything is there yet. */
export function realPathOf(target: string): string {
  const parent = path.dirname(target);
  try {
    const found = existingRealPath(target);
    if (found !== undefined || parent === target) return found ?? target;
    const realParent = realPathOf(parent);
    const real = path.join(realParent, path.basename(target));
    if (!isLink(real)) return real;
    // Throws for a loop of links, which looks just as absent as a link to nowhere.
    fs.statSync(real, { throwIfNoEntry: false });
    return realPathOf(path.resolve(realParent, fs.readlinkSync(real)));
  } catch (error) {
    throw fileError('read', target, error);
  }
}

// Asking first is much quicker than an error, though another run may remove the path in between.
const existingRealPath = (target: string): string | undefined =>
  unlessAbsent(target, () => (fs.existsSync(target) ? fs.realpathSync.native(target) : undefined));

const isLink = (target: string): boolean =>
  unlessAbsent(target, () => fs.lstatSync(target, { throwIfNoEntry: false }))?.isSymbolicLink() ??
  false;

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
