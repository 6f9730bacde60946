import fs from 'node:fs';
import path from 'node:path';
import { minimatch } from 'minimatch';
import { relativeTo } from '../model/support/paths.ts';
import { escapePattern } from '../model/support/text.ts';
import { isWrapped, type RunnerSetup } from './runner-setup.ts';

/** Which files one of a runner's projects takes for tests, and where it runs them. */
export interface TestScope {
  /** Absolute. A test lies below one of these. */
  roots: string[];
  /** Globs: absolute, or from a root. One that starts with `!` leaves files out. */
  globs: string[];
  /** Regular expressions on the absolute path, as Jest has them. */
  patterns?: string[];
  ignoredPatterns?: string[];
  /** `browser`, or the name of the simulated DOM. */
  environment?: string;
}

const DEFAULT_GLOBS = {
  jest: ['**/__tests__/**/*.[jt]s?(x)', '**/?(*.)+(spec|test).[jt]s?(x)'],
  vitest: ['**/*.{test,spec}.?(c|m)[jt]s?(x)'],
};

export const defaultScope = (setup: RunnerSetup): TestScope => ({
  roots: [path.join(setup.cwd, isWrapped(setup) ? 'src' : '')],
  globs: DEFAULT_GLOBS[setup.runner],
});

const isBelow = (folder: string, file: string): boolean =>
  !relativeTo(folder, file).startsWith('..');

/** The scope that takes a test file, given from `root`. */
export function scopeOf(scopes: TestScope[], root: string, test: string): TestScope | undefined {
  const file = path.resolve(root, test);
  const absolute = file.replaceAll(path.sep, '/');
  const matches = (pattern: string): boolean => new RegExp(pattern).test(file);
  return scopes.find(({ roots, globs, patterns = [], ignoredPatterns = [] }) => {
    const names = roots
      .filter((folder) => isBelow(folder, file))
      .flatMap((folder) => [relativeTo(folder, file), absolute]);
    const fits = (glob: string): boolean =>
      names.some((name) => minimatch(name, glob.replace(/^!?(\.\/)?/, ''), { dot: true }));
    const isLeftOut =
      globs.some((glob) => glob.startsWith('!') && fits(glob)) || ignoredPatterns.some(matches);
    const isTaken =
      globs.some((glob) => !glob.startsWith('!') && fits(glob)) || patterns.some(matches);
    return names.length > 0 && isTaken && !isLeftOut;
  });
}

/** A script such as `vitest run src` narrows every scope to the folders that it names. */
export function narrowedByScript(scopes: TestScope[], { script, cwd }: RunnerSetup): TestScope[] {
  const folders = script
    .replace(/.*?\b(vitest|jest|test)\b/, '')
    .replace(/--(dir|roots|run)[= ]/g, '')
    // What follows any other flag may be its value.
    .replace(/\s-\S*=\S*|\s-\S+(\s+[^\s-]\S*)?/g, '')
    .split(/\s+/)
    .filter((word) => word !== '' && word !== '.')
    .map((word) => path.resolve(cwd, word))
    .filter((folder) => fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (folders.length === 0) return scopes;
  const elsewhere = `^(?!${folders.map((folder) => escapePattern(folder + path.sep)).join('|')})`;
  return scopes.map((scope) => ({
    ...scope,
    ignoredPatterns: [...(scope.ignoredPatterns ?? []), elsewhere],
  }));
}

/** The strings of each list under a key. One that holds anything else gives undefined. */
function listsUnder(config: string, key: string): (string[] | undefined)[] {
  const STRING = /(["'`])((?:(?!\1).)*)\1/g;
  const lists = config.matchAll(
    new RegExp(`\\b${key}["']?\\s*:\\s*(\\[(?:\\s*(["'\`]).*?\\2\\s*,?)*\\s*\\])?`, 'g'),
  );
  return Array.from(
    lists,
    ([, list]) => list && Array.from(list.matchAll(STRING), (match) => match[2]!),
  ).map((list) => list || undefined);
}

/** What the text of the config shows, with none of it run. Undefined where that is not enough. */
export function writtenScopes(setup: RunnerSetup): TestScope[] | undefined {
  const { runner, config, configFile, cwd } = setup;
  if (
    /\b(projects|workspace|testRegex|rootDir|root|dir)["']?\s*:(?!\s*(__dirname|["']\.\/?["']))/.test(
      config,
    )
  )
    return undefined;
  const base = configFile && runner === 'jest' ? path.dirname(configFile) : cwd;
  const placed = (text: string): string =>
    text.replace('<rootDir>', base.replaceAll(path.sep, '/'));
  const [roots, lists] = [
    listsUnder(config, 'roots'),
    listsUnder(config, runner === 'jest' ? 'testMatch' : 'include'),
  ];
  if ([...roots, ...lists].includes(undefined)) return undefined;
  // Vitest's `include` is also a key of its coverage, and of plugins.
  const globs = lists
    .filter((list) => runner === 'jest' || /test|spec/.test(list!.join()))
    .flatMap((list) => list!.map(placed));
  const scope = defaultScope(setup);
  if (roots[0]) scope.roots = roots[0].map((folder) => path.resolve(base, placed(folder)));
  if (globs.length > 0) scope.globs = globs;
  return narrowedByScript([scope], setup);
}
