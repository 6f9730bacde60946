import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

type Read = (file: string) => string;

const EXTENSIONS = ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.cjs', '.json'];
const STRING_OR_NOISE = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_TRAILING_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g;

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();
const isSource = (file: string): boolean => EXTENSIONS.includes(path.extname(file)) && isFile(file);

/** The source file that an import names. Packages give their ES modules, which keep their exports readable. */
export function locateModule(
  source: string,
  folder: string,
  root: string,
  read: Read,
): string | undefined {
  if (source.startsWith('.')) return fileAt(path.resolve(folder, source), read);
  const requireHere = createRequire(path.join(folder, 'index.js'));
  const packages = (requireHere.resolve.paths(source) ?? []).map((at) => path.join(at, source));
  for (const candidate of [...aliasTargets(source, root, read), ...packages]) {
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

/** Where the project's `paths` and `baseUrl` send an import. */
function aliasTargets(source: string, root: string, read: Read): string[] {
  const config = ['jsconfig.json', 'tsconfig.app.json', 'tsconfig.json']
    .map((name) => path.join(root, name))
    .find(isFile);
  if (!config) return [];
  const json = read(config).replace(STRING_OR_NOISE, '$1').replace(STRING_OR_TRAILING_COMMA, '$1');
  const { compilerOptions: { baseUrl, paths = {} } = {} } = JSON.parse(json.trim() || '{}') as {
    compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
  };
  const mapped = Object.entries(paths).flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return source === pattern ? targets : [];
    if (!source.startsWith(prefix) || !source.endsWith(suffix)) return [];
    const middle = source.slice(prefix.length, source.length - suffix.length);
    return targets.map((target) => target.replace('*', () => middle));
  });
  return [...mapped, ...(baseUrl === undefined ? [] : [source])].map((target) =>
    path.resolve(root, baseUrl ?? '.', target),
  );
}
