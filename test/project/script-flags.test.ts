import { expect, test } from 'vitest';
import { readRunnerSetup } from '../../src/project/runner-setup.ts';
import { scriptFlags, scriptVariables } from '../../src/project/script-flags.ts';
import { createFolder } from '../support/folder.ts';

function setupOf(runner, script, files = {}) {
  const { root } = createFolder({ 'package.json': { scripts: { test: script } }, ...files });
  return readRunnerSetup(root, runner);
}

test.each([
  [
    'jest',
    `react-scripts test --transformIgnorePatterns "node_modules/(?!a b)/" 'x$' --watch -u`,
    ['--transformIgnorePatterns=node_modules/(?!a b)/', '--transformIgnorePatterns=x$'],
  ],
  [
    'jest',
    `jest --setup-files-after-env=./s.js --moduleNameMapper '{"a":"b"}' src --bail --no-resetMocks`,
    ['--setup-files-after-env=./s.js', '--moduleNameMapper={"a":"b"}', '--no-resetMocks'],
  ],
  ['vitest', 'vitest --mode ci src --update --dom --reporter dot', ['--mode=ci', '--dom']],
])(
  'of the %s script %s, the flags that decide how a test runs are passed on',
  (runner, script, flags) => {
    expect(scriptFlags(setupOf(runner, script))).toEqual(flags);
  },
);

test('a file that the script loads gives its variables', () => {
  const setup = setupOf('jest', 'dotenv -e .env.a -e .env.b -- cross-env THIRD=3 jest', {
    '.env.a': 'FIRST=1',
    '.env.b': 'FIRST=no\nSECOND="2"',
  });
  expect(scriptVariables(setup)).toEqual({ FIRST: '1', SECOND: '2', THIRD: '3' });
});
