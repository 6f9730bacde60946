import { expect, test } from 'vitest';
import { createProject } from '../../../support/project.ts';
import { vitestConfig } from '../../../support/suites.ts';
import { outputsOf } from '../../snap/app.ts';
import { REQUEST_CLIENTS } from '../../../support/request-clients.ts';

const FILES = {
  'node_modules/motions/package.json': '{ "name": "motions" }',
  'node_modules/motions/index.js': `document.createElement('canvas').getContext('webgl').clear(); exports.Player = () => null;`,
  'lib/database.ts': `export const database = connect(); function connect(): any { throw new Error('no server at this address'); }`,
  'lib/money.ts': 'export const money = (amount: number) => `${amount} EUR`;',
  'lib/index.ts': `export * from './database'; export * from './money';`,
  'src/Price.tsx': `import { database, money } from '../lib'; const prices = database.table('prices');
    export const Price = () => { void prices.count().then(() => {}); return <b>{money(3)}</b>; };`,
  'src/Welcome.tsx': `import { Player } from 'motions'; import { money } from '../lib';
    export const Welcome = () => <Player src="wave.json" loop><i>{money(0)}</i></Player>;`,
  'src/Broken.tsx': `import '../lib/broken'; export const Broken = () => <i />; throw new Error('its own fault');`,
  'lib/broken.ts': `throw new Error('a first fault'); export {};`,
};

const VITEST = {
  'package.json': JSON.stringify({ name: 'app', devDependencies: { vitest: '*' } }),
  'jest.config.cjs': null,
  'vitest.config.mjs': vitestConfig({ isolate: false }),
};

test.each([
  ['jest', {}, {}],
  ['vitest', VITEST, { dependencies: REQUEST_CLIENTS }],
])('under %s, a module that cannot load is named, and replaced', async (runner, files, options) => {
  const project = createProject({ ...FILES, ...files }, options);
  await project.snappify(['src/Price.tsx']);
  const { output } = await project[runner]();
  expect(output).toContain('./lib/database.ts cannot load: no server at this address');
  expect(output).toContain('Imports: ./src/Price.tsx > ./lib/index.ts > ./lib/database.ts');
  const [, pasted] = /content of .snappify\/loading.json:\n((\s*)\{\n.*?\n\2\})/s.exec(output)!;
  project.write('.snappify/loading.json', pasted);
  expect(await project[runner]()).toMatchObject({ status: 0 });

  project.remove('.snappify');
  const tuned = await project.snappify(['src/*.tsx', '--tune']);
  expect(tuned.output).toMatch(/motions\S* cannot load in a test, so all tests get a stand-in/);
  const { replaced } = JSON.parse(project.read('.snappify/loading.json'));
  expect(Object.keys(replaced)).toEqual(['./lib/database.ts', expect.stringMatching(/^motions/)]);

  for (const file of ['src/Broken.tsx', 'tests']) project.remove(file);
  project.write(
    'own/line.test.tsx',
    `import { snap } from 'snappify'; import { Welcome } from '../src/Welcome'; snap(Welcome);`,
  );
  await project.snappify(['src/*.tsx']);
  const run = await project[runner]();
  expect(run.status, run.output).toBe(0);
  const drawn =
    '<stand-in data-loop="true" data-src="wave.json" of="Player"><i>0 EUR</i></stand-in>';
  expect(Object.values(outputsOf(project, 'tests'))).toEqual(['<b>3 EUR</b>', drawn]);
  expect(Object.values(outputsOf(project, 'own'))).toEqual([drawn]);
});
