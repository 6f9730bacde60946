import path from 'node:path';
import { globSync } from 'glob';
import { UsageError } from '../model/errors.ts';
import { isTestOrStory } from '../model/file-kinds.ts';
import { readText } from '../store/read-text.ts';
import { findRoot } from '../store/root.ts';

const BUILT = ['build', 'coverage', 'dist', 'out', 'public', 'storybook-static', 'android', 'ios'];
const BESIDE_THE_APP = ['docs', 'example', 'examples', 'scripts', 'stories', 'templates', 'vendor'];
const FOR_TESTS = [
  'cypress',
  'e2e',
  'mocks',
  'playwright',
  'test',
  'test-utils',
  'testing',
  'tests',
];

const holdsJsx = (root: string, file: string): boolean =>
  !file.endsWith('.js') ||
  /(return|=>)\s*\(?\s*<[A-Za-z>]/.test(readText(path.join(root, file)) ?? '');

/** Globs for the project's components: one for each top folder that has some. */
export function findGlobs(root: string): { include: string[]; ignore: string[] } {
  const outside = [...BUILT, ...BESIDE_THE_APP, ...FOR_TESTS].map((name) => `${name}/**`);
  const all = globSync('**/*.{tsx,jsx,js}', {
    cwd: root,
    posix: true,
    nodir: true,
    ignore: ['**/node_modules/**', ...outside],
  })
    .filter((file) => !isTestOrStory(file) && holdsJsx(root, file))
    .sort();
  const files = all.filter((file) => findRoot(path.dirname(path.join(root, file))) === root);
  if (files.length === 0) {
    const inner = all[0] && path.relative(root, findRoot(path.dirname(path.join(root, all[0]))));
    throw new UsageError({
      cause: `No component files were found in ${root}.`,
      remedy: inner
        ? `Run init in each package that has some, such as ${inner}.`
        : 'Name them: npx --no-install snappify init "src/**/*.tsx"',
    });
  }
  const include = [...new Set(files.map((file) => file.split('/')[0]!))].map((top) => {
    const below = files.filter((file) => file.startsWith(`${top}/`));
    const endings = [...new Set(below.map((file) => path.extname(file).slice(1)))].sort().reverse();
    if (below.length === 0) return top;
    return `${top}/**/*.${endings.length > 1 ? `{${endings.join(',')}}` : endings[0]}`;
  });
  const helpers = files.flatMap((file) => {
    const [top, second] = file.split('/');
    return top === 'src' && FOR_TESTS.includes(second!) ? [`src/${second}/**`] : [];
  });
  return { include, ignore: [...new Set(helpers)] };
}
