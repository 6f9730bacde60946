import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../model/errors.ts';
import { isBelow } from '../model/support/paths.ts';
import { realPathOf } from '../store/resolve-inside.ts';

/** Whether a path, with links followed, is the project's folder or lies in it. */
export function isInProject(root: string, target: string): boolean {
  const [realRoot, real] = [realPathOf(root), realPathOf(target)];
  return real === realRoot || isBelow(realRoot, real);
}

/** The absolute path of something that a setting asks to be served. It must lie in the project. */
export function servablePath(root: string, given: string, setting: string): string {
  const target = path.resolve(root, given);
  if (!fs.existsSync(target)) {
    throw new UsageError({
      cause: `${setting} names ${given}, which does not exist.`,
      remedy: `Give a path from ${root}.`,
    });
  }
  if (isInProject(root, target)) return target;
  throw new UsageError({
    cause: `${setting} names ${given}, which lies outside the project.`,
    remedy: `Only files in ${root} are served. Copy it there.`,
  });
}
