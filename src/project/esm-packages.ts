import fs from 'node:fs';
import path from 'node:path';
import { findRoot } from '../store/root.ts';
import { packageFolder } from './installed.ts';
import { readManifest, type Manifest } from './manifest.ts';

/** What Jest asks a package for under jsdom. */
const CONDITIONS = ['browser', 'require', 'default'];

/** The files that an `exports` or `imports` field gives to Jest. */
function targetsIn(field: unknown): string[] {
  if (typeof field === 'string') return [field];
  if (typeof field !== 'object' || field === null) return [];
  if (Array.isArray(field)) return field.flatMap(targetsIn);
  const entries = Object.entries(field);
  // A path such as `./helpers/esm/x` is only for those who ask for ES modules by name.
  if (entries.some(([key]) => /^[.#]/.test(key)))
    return entries.flatMap(([key, inner]) => (/\besm\b/.test(key) ? [] : targetsIn(inner)));
  const met = entries.filter(([key]) => CONDITIONS.includes(key));
  return met.map(([, inner]) => targetsIn(inner)).find((files) => files.length > 0) ?? [];
}

function givesEsModules(folder: string): boolean {
  const { exports, imports, main } = readManifest(folder);
  // A folder inside the package may have a manifest that only sets this.
  const typeOf = (file: string): Manifest['type'] =>
    readManifest(findRoot(path.dirname(path.join(folder, file)))).type;
  const isModule = (file: string): boolean =>
    file.endsWith('.mjs') ||
    (file.endsWith('.js') &&
      !/cjs|commonjs|\bumd\b/.test(file) &&
      (typeOf(file) === 'module' || /\besm\b|\.module\./.test(file)));
  const entries = exports === undefined ? [main ?? 'index.js'] : targetsIn(exports);
  return [...entries, ...targetsIn(imports)].some(isModule);
}

/** The installed packages, at any depth, that Jest can load only if it transforms them. */
export function esmPackages(root: string): string[] {
  const names = new Set<string>();
  const folders = new Set([root]);
  for (const folder of folders) {
    for (const name of Object.keys(readManifest(folder).dependencies ?? {})) {
      const inner = packageFolder(folder, name);
      if (!inner) continue;
      folders.add(fs.realpathSync(inner));
      if (givesEsModules(inner)) names.add(name);
    }
  }
  return [...names].sort();
}
