import path from 'node:path';

/** The path of `file` from `root`, with forward slashes on every system. */
export const relativeTo = (root: string, file: string): string =>
  path.relative(root, file).split(path.sep).join('/');
