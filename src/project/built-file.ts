import { fileURLToPath } from 'node:url';

/** The absolute path of one of Snappify's own files, by its path below `dist`. */
export const builtFile = (file: string): string =>
  fileURLToPath(new URL(`../../${file}`, import.meta.url));
