import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files of the calls that led to `callee`, nearest first, without the cost of a printed stack. */
export function callersOf(callee: (...args: never[]) => unknown): string[] {
  const earlier = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const holder: { stack?: unknown } = {};
  Error.prepareStackTrace = (_, sites) => sites.flatMap((site) => site.getFileName() ?? []);
  try {
    Error.captureStackTrace(holder, callee);
    return Array.isArray(holder.stack) ? holder.stack.map(fileOfId) : [];
  } finally {
    Object.defineProperty(Error, 'prepareStackTrace', earlier ?? { value: undefined });
  }
}

/** A runner may name a module by a URL, or with a query. */
export const fileOfId = (id: string): string =>
  id.startsWith('file:') ? fileURLToPath(id) : path.normalize(id.replace(/\?.*/s, ''));

/** Where Snappify is linked, no `node_modules` in the path tells its files from the project's. */
const OWN_FOLDER = (() => callersOf(callersOf)[0] ?? '')().replace(/(?<=.dist.)(esm|cjs)\b.*$/, '');

export const isOwnFile = (file: string): boolean =>
  OWN_FOLDER !== '' && file.startsWith(OWN_FOLDER);

export const isProjectFile = (file: string): boolean =>
  path.isAbsolute(file) && !/[\\/]node_modules[\\/]/.test(file) && !isOwnFile(file);

/** The package of an import such as `@scope/name/part`. */
export const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];

const sources = new Map<string, string>();

/** Empty for a module that is no file. */
export function sourceOf(file: string): string {
  if (!sources.has(file)) {
    const isFile = !file.includes('\0') && fs.statSync(file, { throwIfNoEntry: false })?.isFile();
    sources.set(file, isFile ? fs.readFileSync(file, 'utf8') : '');
  }
  return sources.get(file)!;
}

export const holdsJsx = (source: string): boolean => /<\/[\w.]*>|<[A-Za-z][^;]*?\/>/.test(source);
