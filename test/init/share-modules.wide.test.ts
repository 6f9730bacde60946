import { expect, test } from 'vitest';
import { component } from '../support/cli.ts';
import { createProject } from '../support/project.ts';
import { init, VITEST } from './support.ts';

test.each([
  ['vitest.config.js', `{ test: { environment: 'jsdom', maxWorkers: 1 } }`, 'vitest.config.js'],
  ['vite.config.js', '{}', 'vitest.config.mjs'],
])(
  'under %s, the written tests share their modules, but those of the project do not',
  async (file, config, edited) => {
    const own = `import { expect, test } from 'vitest'; import { uses } from './uses';
    test('alone', () => expect(uses.push(1)).toBe(1));`;
    const project = createProject({
      ...VITEST,
      ...Object.fromEntries(
        Array.from('ABCDEFG', (name) => [`src/${name}.tsx`, component(name, '')]),
      ),
      [file]: `export default ${config};`,
      'src/uses.ts': 'export const uses: number[] = [];',
      'src/one.test.ts': own,
      'src/two.test.ts': own,
    });
    expect(await init(project)).toMatchObject({ components: 8 });
    expect(project.read(edited)).toContain('isolate: false');
    expect((await project.vitest([], { CI: 'true' })).output).toMatch(
      /Test Files +10 passed \(10\)/,
    );
    expect(await init(project)).toMatchObject({ changes: [], components: 8 });
  },
);

test('tests that fail only on shared modules stay whole, and keep their isolation', async () => {
  const counting = (name) => `import { uses } from './uses'; const count = uses.push(1);
    export const ${name} = () => <i>{count}</i>;`;
  const project = createProject({
    ...VITEST,
    ...Object.fromEntries(Array.from('ABCDEFG', (name) => [`src/${name}.tsx`, counting(name)])),
    'vitest.config.js': `export default { test: { environment: 'jsdom', maxWorkers: 1 } };`,
    'src/uses.ts': 'export const uses: number[] = [];',
  });
  expect(await init(project)).toMatchObject({ components: 8, skipped: [] });
  expect(project.read('vitest.config.js')).not.toContain('isolate');
});
