import { expect, test } from 'vitest';
import { runnerCommand } from '../../src/project/runner-command.ts';
import { createFolder } from '../support/folder.ts';
import { createProject, run } from '../support/project.ts';

const WANTED = ['tests/[id]/café (a+.test.js', 'tests/a b.test.js'];
const OTHERS = ['tests/a b.test.jsx', 'old/tests/[id]/café (a+.test.js', 'tests/other.test.js'];

test.each([
  ['jest', WANTED],
  ['jest', ['tests/[id]/(a).test.js', WANTED[1]]],
  ['vitest', WANTED],
])('%s runs exactly %j', async (runner, files) => {
  const { root } = createProject({
    'package.json': JSON.stringify({ scripts: { test: `${runner} --watch -c ${runner}.unit.js` } }),
    'jest.unit.js': 'module.exports = { transform: {} };',
    'vitest.unit.js': 'module.exports = { test: { globals: true } };',
    ...Object.fromEntries(files.map((file) => [file, `test('wanted', () => {});`])),
    ...Object.fromEntries(OTHERS.map((file) => [file, `throw new Error('unwanted');`])),
  });
  const { command, args } = runnerCommand(root, runner, files, ['--maxWorkers=1']);
  const { status, output } = await run(root, command, args);
  expect(output).toMatch(/Tests:? +2 passed/);
  expect(output).not.toMatch(/unwanted|invalid/i);
  expect(status).toBe(0);
});

test("Create React App's own command starts Jest", () => {
  const { root, at } = createFolder({
    'package.json': { scripts: { test: 'react-scripts test' } },
    'node_modules/react-scripts/package.json': { bin: { 'react-scripts': 'bin.js' } },
  });
  expect(runnerCommand(root, 'jest', ['a.js']).args.slice(0, 3)).toEqual([
    at('node_modules/react-scripts/bin.js'),
    'test',
    '--watchAll=false',
  ]);
});

test('a runner that is not installed gets its install command', () => {
  expect(() => runnerCommand(createFolder().root, 'jest', ['a.js'])).toThrow(
    'npm install --save-dev jest',
  );
});
