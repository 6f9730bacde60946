import { expect, test } from 'vitest';
import { filesIn } from '../support/files-in.ts';
import { createProject } from '../support/project.ts';

const component = (
  name,
) => `export function ${name}({ a, b, c, tone, count }: { a?: boolean; b?: boolean; c?: string; tone?: 'x' | 'y' | 'z'; count: number }) {
  (globalThis as Record<string, any>).slowDown?.();
  return <ul className={tone}>{a && b && <li>{c}</li>}{count === 7777 * Number(a) + 0.5 && <li>Never</li>}{Array.from({ length: 60 }, (_, at) => <li key={at} />)}</ul>;
}`;

test('a slow machine with one core tunes to the same bytes', async () => {
  const files = Object.fromEntries(
    ['One', 'Two', 'Three'].map((name) => [`src/${name}.tsx`, component(name)]),
  );
  const [usual, slow] = [createProject(files), createProject(files)];
  slow.write(
    'node_modules/slow.cjs',
    `require('node:os').availableParallelism = () => 1;
    const vm = require('node:vm');
    const { createContext } = vm;
    const slowDown = () => { for (const end = Date.now() + 15; Date.now() < end; ); };
    vm.createContext = (...args) => Object.assign(createContext(...args), { slowDown });`,
  );
  const results = await Promise.all([
    usual.snappify(['src', '--tune']),
    slow.snappify(['src', '--tune'], {
      NODE_OPTIONS: `--require ${slow.at('node_modules/slow.cjs')}`,
    }),
  ]);
  expect(results).toMatchObject([{ status: 0 }, { status: 0 }]);
  expect(filesIn(slow.root)).toEqual(filesIn(usual.root));
});
