import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { VERSION } from '../model/version.ts';
import { packageFolder } from './installed.ts';
import { readManifest } from './manifest.ts';

/** The absolute path of one of Snappify's own files, by its path below `dist`. */
export const builtFile = (file: string): string =>
  fileURLToPath(new URL(`../../${file}`, import.meta.url));

/** The same from the project's own copy of this version, which finds the project's React. */
export function builtFileFor(root: string, file: string): string {
  const folder = packageFolder(root, 'snappify');
  const own = folder && readManifest(folder).version === VERSION && path.join(folder, 'dist', file);
  return own && fs.existsSync(own) ? fs.realpathSync(own) : builtFile(file);
}
