import { expect, test } from 'vitest';
import { resolvedScopes } from '../../src/project/ask-runner.ts';
import { readRunnerSetup } from '../../src/project/runner-setup.ts';
import { scopeOf, writtenScopes } from '../../src/project/test-scope.ts';
import { createFolder } from '../support/folder.ts';
import { createProject } from '../support/project.ts';

const PLACES = ['tests/A.test.tsx', 'src/tests/A.test.tsx', 'src/tests/A.spec.tsx'];
const takenBy = (scopes, root) => PLACES.filter((place) => scopeOf(scopes, root, place));
const scripts = (all) => ({ 'package.json': JSON.stringify({ scripts: all }) });

test.each([
  [
    'vitest',
    PLACES,
    { 'vitest.config.mjs': `export default { test: { coverage: { include: ['lib/**'] } } }` },
  ],
  [
    'vitest',
    [PLACES[1]],
    { 'vitest.config.mjs': `export default { test: { include: ['src/**/*.test.{ts,tsx}'] } }` },
  ],
  [
    'vitest',
    PLACES.slice(1),
    { ...scripts({ test: 'vitest run --reporter dot src' }), 'src/a.ts': '' },
  ],
  [
    'jest',
    PLACES.slice(1),
    { 'jest.config.cjs': `module.exports = { roots: ['<rootDir>/src'] }`, 'src/a.ts': '' },
  ],
  [
    'jest',
    [PLACES[2]],
    { 'jest.config.cjs': `module.exports = { testMatch: ['**/?(*.)+(spec).[jt]s?(x)'] }` },
  ],
  [
    'jest',
    [PLACES[0]],
    {
      'package.json': JSON.stringify({ jest: './config/unit.cjs' }),
      'jest.config.cjs': null,
      'config/unit.cjs': `module.exports = { testMatch: ['**/app/tests/*'], roots: ['..'] }`,
    },
  ],
])(
  '%s takes %j, by the text of its config and by its own account',
  async (runner, taken, files) => {
    const { root } = createProject(files);
    const setup = readRunnerSetup(root, runner);
    expect(takenBy(writtenScopes(setup), root)).toEqual(taken);
    expect(takenBy(await resolvedScopes(root, setup), root)).toEqual(taken);
  },
);

test('a config that computes its patterns is left to the runner', async () => {
  const { root } = createProject({
    'vitest.config.mjs': `const top = 'src'; export default { test: { environment: 'jsdom', include: [top + '/**/*.spec.tsx'] } }`,
  });
  const setup = readRunnerSetup(root, 'vitest');
  expect(writtenScopes(setup)).toBeUndefined();
  const scopes = await resolvedScopes(root, setup);
  expect([takenBy(scopes, root), scopes[0].environment]).toEqual([[PLACES[2]], 'jsdom']);
});

test.each([
  [
    'vitest run',
    { test: 'npm run test:unit', 'test:e2e': 'vitest -c e2e.js', 'test:unit': 'vitest run' },
  ],
  ['vitest -c unit.js', { check: 'vitest -c vitest.e2e.config.js', unit: 'vitest -c unit.js' }],
  ['', { e2e: 'vitest -c other.js' }],
])('the script for unit tests is %j among %j', (script, all) => {
  expect(readRunnerSetup(createFolder(scripts(all)).root, 'vitest').script).toBe(script);
});
