import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { installCommand } from '../../src/project/install-command.ts';
import { findRoot } from '../../src/store/root.ts';
import { detectToolchain } from '../../src/project/toolchain.ts';
import { shellQuote } from '../../src/model/support/shell-quote.ts';
import { createFolder } from '../support/folder.ts';

const installed = (versions) =>
  Object.fromEntries(
    Object.entries(versions).map(([name, version]) => [
      `node_modules/${name}/package.json`,
      { version, exports: {} },
    ]),
  );
const BASE = installed({ snappify: '1.0.0', react: '18.3.1', 'react-dom': '18.3.1' });
const JEST = {
  ...installed({ jest: '29.7.0', 'jest-environment-jsdom': '29.7.0' }),
  '.babelrc': {},
};
const manifest = (content) => ({ 'package.json': content });
const using = (...names) =>
  manifest({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });
const detect = (files, wanted = {}) =>
  detectToolchain(createFolder({ ...BASE, ...files }).root, wanted);
const commands = (files, wanted = {}) => detect(files, wanted).missing.map((item) => item.command);

test('the root is the nearest folder with a package.json', () => {
  const { at } = createFolder({ 'a/package.json': {}, 'a/b/package.json': {}, 'a/b/c/d': '' });
  expect([findRoot(at('a/b/c')), findRoot(at('e'))]).toEqual([at('a/b'), at('e')]);
});

test.each([
  ['jest', {}],
  ['vitest', using('vite')],
  ['jest', using('vite', 'jest')],
  ['jest', using('vite', 'jest-expo')],
  ['vitest', { ...using('jest'), 'vitest.config.mts': '' }],
  ['vitest', manifest({ scripts: { old: 'jest', test: 'vitest run' }, jest: {} })],
  ['jest', manifest({ scripts: { test: 'react-scripts test' }, dependencies: { vitest: '*' } })],
])('the runner is %s for %j', (runner, files) => {
  expect(detect(files).runner).toBe(runner);
});

test('a workspace member shares the runner, config and package manager of the workspace', () => {
  const { at } = createFolder({
    ...BASE,
    ...using('vitest'),
    'pnpm-workspace.yaml': '',
    'vitest.config.ts': `export default { test: { environment: 'happy-dom' } }`,
    'app/package.json': {},
  });
  const { runner, environmentDocblock, missing } = detectToolchain(at('app'), {});
  expect([runner, environmentDocblock]).toEqual(['vitest', undefined]);
  expect(missing[1].command).toBe('pnpm add --save-dev happy-dom');
});

test.each([
  ['@jest-environment jsdom', { 'jest.config.js': `// testEnvironment: 'jsdom'` }],
  [undefined, { 'jest.config.js': `throw { a: '**/*', testEnvironment: 'jsdom', b: '*/' }` }],
  [undefined, { 'jest.config.js': `require('./a')`, 'a.js': `testEnvironment: 'jsdom'` }],
  [undefined, manifest({ jest: { testEnvironment: 'jest-fixed-jsdom' } })],
  [undefined, manifest({ scripts: { test: 'jest --env=jsdom' } })],
  [undefined, using('react-scripts')],
  ['@vitest-environment jsdom', { 'vite.config.ts': '' }],
  ['@vitest-environment happy-dom', { ...using('vitest'), ...installed({ 'happy-dom': '1.0.0' }) }],
  ['@vitest-environment jsdom', { 'vitest.config.ts': `projects: [{ environment: 'jsdom' }]` }],
])('the docblock is %s for %j', (docblock, files) => {
  expect(detect(files).environmentDocblock).toBe(docblock);
});

test('React Native, and a project with no react-dom, get the test renderer', () => {
  const native = { ...JEST, ...using('react-native'), 'jest.config.js': `preset: 'react-native'` };
  expect(detect(native)).toEqual({
    runner: 'jest',
    renderer: 'test-renderer',
    native: true,
    missing: [
      {
        what: expect.any(String),
        command: 'npm install --save-dev react-test-renderer@18.3.1',
        adds: 'react-test-renderer@18.3.1',
      },
    ],
  });
  expect(detectToolchain(createFolder().root, {}).renderer).toBe('test-renderer');
  expect(detect(native, { renderer: 'dom', runner: 'vitest' })).toMatchObject({
    renderer: 'dom',
    importTestGlobalsFrom: 'vitest',
  });
});

describe("Jest's globals", () => {
  const types = (list) => ({ 'tsconfig.json': { compilerOptions: { types: list } } });
  const both = { ...JEST, ...installed({ '@types/jest': '29.0.0', '@jest/globals': '29.7.0' }) };

  test.each([
    [undefined, {}],
    [undefined, types(['jest'])],
    [undefined, { ...types(), ...installed({ typescript: '5.9.0' }) }],
    ['@jest/globals', { ...types(), ...installed({ typescript: '6.0.0' }) }],
    ['@jest/globals', types(['node'])],
    ['@jest/globals', manifest({ jest: { injectGlobals: false } })],
  ])('come from %s for %j', (from, files) => {
    expect(detect({ ...both, ...files }).importTestGlobalsFrom).toBe(from);
  });

  test('are asked for where they have no types', () => {
    expect(commands({ ...JEST, ...types() })).toEqual(['npm install --save-dev @types/jest@29']);
  });
});

test('what is missing comes with its command', () => {
  expect(commands(JEST)).toEqual([]);
  expect(commands(installed({ jest: '29.7.0' }))).toEqual([
    'npm install --save-dev jest-environment-jsdom@29',
    'npx --no-install snappify init',
  ]);
  expect(commands(using('jest'))[0]).toBe('npm install');
  expect(detect(using('next')).missing.at(-1).what).toContain('Next.js');
  expect(commands({ ...JEST, 'node_modules/snappify/package.json': { version: '0.1.0' } })).toEqual(
    [expect.stringMatching(/^npm pack .+ && npm install --save-dev \.\/snappify-[\d.]+\.tgz$/)],
  );
});

test.each([
  ['npm install --save-dev a', manifest({ workspaces: [] })],
  ['pnpm add --save-dev a', { 'pnpm-lock.yaml': '' }],
  ['pnpm add --save-dev -w a', { 'pnpm-workspace.yaml': '' }],
  ['yarn add --dev -W a', { 'yarn.lock': '', ...manifest({ workspaces: [] }) }],
  ['yarn add --dev a', manifest({ workspaces: [], packageManager: 'yarn@4.1.0' })],
  ['bun add --dev a', { 'bun.lock': '' }],
  ['yarn add --dev a', { 'yarn.lock': '', 'package-lock.json': '' }],
  [
    'npm install --save-dev a',
    { 'yarn.lock': '', 'package-lock.json': '', 'node_modules/.package-lock.json': '' },
  ],
])('the install command is %s for %j', (command, files) => {
  expect(installCommand(createFolder(files).root, ['a'])).toBe(command);
});

test('a damaged package.json is named', () => {
  expect(() => detect(manifest('{'))).toThrow(/package\.json {2}It is not valid JSON/);
});

test('a quoted word reaches a command unchanged', () => {
  const words = [...fc.sample(fc.string(), { seed: 1, numRuns: 300 }), "it's", 'é [a]', '~', '*'];
  const line = `printf '%s\\n' ${words.map((word) => shellQuote(word)).join(' ')}`;
  const { root } = createFolder();
  expect(execFileSync('sh', ['-c', line], { cwd: root }).toString()).toBe(`${words.join('\n')}\n`);
});
