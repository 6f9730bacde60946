import path from 'node:path';
import { globSync } from 'glob';
import type { Need } from '../../model/component.ts';
import { importOf } from '../../model/value.ts';
import { readText } from '../../store/read-text.ts';

const PLACES = [
  '**/*{test,Test,render,Render}*.{tsx,jsx,js}',
  '**/*{test,Test}*/**/*.{tsx,jsx,js}',
];
const NOT_HELPERS = ['**/{node_modules,dist,build,coverage}/**', '**/*.{test,spec,stories}.*'];
const TAKES_RENDER = /\brender\b[^;'"]*from\s*['"]@testing-library\/react(-native|\/pure)?['"]/;
const EXPORTED = /\bexport\s+(?:(?:function|const)\s+(\w+)|\{([^}]*)\}(?!\s*from))/g;
const MAX_HELPERS = 2;

export const isRenderHelper = ({ id }: Need): boolean => id.startsWith('render helper ');

/** The functions with which the project's own tests mount a component inside its providers. */
export function renderHelpersIn(root: string): Need[] {
  const files = globSync(PLACES, { cwd: root, ignore: NOT_HELPERS, posix: true, nodir: true });
  const helpers = files.sort().flatMap((file) => {
    const text = readText(path.join(root, file)) ?? '';
    const names = Array.from(
      TAKES_RENDER.test(text) ? text.matchAll(EXPORTED) : [],
      ([, one, list]) => (one ? [one] : (list!.match(/\w+(?=\s*(,|$))/g) ?? [])),
    );
    return names
      .flat()
      .filter((name) => /render(?!Hook)/i.test(name))
      .map((name) => importOf(`./${file}`, name));
  });
  return helpers.slice(0, MAX_HELPERS).map((helper) => ({
    id: `render helper ${helper.name}`,
    type: importOf('snappify', 'InsideRenderHelper'),
    props: { helper },
    provides: [],
    spare: true,
  }));
}
