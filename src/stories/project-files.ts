import path from 'node:path';
import { globSync } from 'glob';
import { findRoot } from '../store/root.ts';

/** The project's own files that match a glob, from its root: not those of packages within it. */
export const projectFiles = (root: string, glob: string): string[] =>
  globSync(glob, { cwd: root, posix: true, nodir: true, ignore: '**/node_modules/**' })
    .filter((file) => findRoot(path.dirname(path.join(root, file))) === root)
    .sort();
