import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isFile } from '../../model/support/paths.ts';

type Read = (file: string) => string;

/** A tsconfig's `paths`, with absolute targets. */
export type Aliases = Record<string, readonly string[]>;

const EXTENSIONS = ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.cjs', '.json'];

const isSource = (file: string): boolean => EXTENSIONS.includes(path.extname(file)) && isFile(file);

/** The source file that an import names. Packages give their ES modules, which keep their exports readable. */
export function locateModule(
  source: string,
  folder: string,
  aliases: Aliases,
  read: Read,
): string | undefined {
  if (source.startsWith('.')) return fileAt(path.resolve(folder, source), read);
  const requireHere = createRequire(path.join(folder, 'index.js'));
  const packages = (requireHere.resolve.paths(source) ?? []).map((at) => path.join(at, source));
  for (const candidate of [...aliasTargets(source, aliases), ...packages]) {
    const file = fileAt(candidate, read);
    if (file) return file;
  }
  try {
    return [requireHere.resolve(source)].find(isSource);
  } catch {
    // Not installed: what needed it is reported by name.
    return undefined;
  }
}

function fileAt(base: string, read: Read): string | undefined {
  const stem = base.replace(/\.jsx?$/, '');
  const file = [base, ...EXTENSIONS.map((extension) => stem + extension)].find(isSource);
  if (file) return fs.realpathSync(file);
  if (!fs.existsSync(base) || isFile(base)) return undefined;
  const manifest = path.join(base, 'package.json');
  const { module, main } = isFile(manifest)
    ? (JSON.parse(read(manifest)) as Record<string, string | undefined>)
    : {};
  const entry = path.join(base, module ?? main ?? 'index');
  return fileAt(path.relative(base, entry) ? entry : path.join(base, 'index'), read);
}

function aliasTargets(source: string, aliases: Aliases): string[] {
  return Object.entries(aliases).flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return source === pattern ? targets : [];
    if (!source.startsWith(prefix) || !source.endsWith(suffix)) return [];
    const middle = source.slice(prefix.length, source.length - suffix.length);
    return targets.map((target) => target.replace('*', () => middle));
  });
}
