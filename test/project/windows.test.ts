// Windows itself is not run: these give the code what it would get there.
import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setVariable, shellQuote } from '../../src/model/support/shell-quote.ts';
import { runnerCommands } from '../../src/project/runner-command.ts';
import { writeFile } from '../../src/store/write-file.ts';
import { component, reportOf, statusesOf } from '../support/cli.ts';
import { createFolder } from '../support/folder.ts';
import { createProject } from '../support/project.ts';

test('globs may come with the single quotes that cmd.exe passes on', async () => {
  const project = createProject({ 'src/A.tsx': component('A'), 'src/B.tsx': component('B') });
  const report = await reportOf(project, ["'src\\**\\*.tsx'", "--ignore='src/B.tsx'"]);
  expect(statusesOf(report)).toEqual({ 'src/A.tsx': 'created' });
});

test.each(['jest', 'vitest'])('%s gets many files in command lines that fit', (runner) => {
  const { root } = createProject({});
  const files = Array.from(
    { length: 1000 },
    (_, index) => `tests/components/Part${index}.test.tsx`,
  );
  const commands = runnerCommands(root, runner, files, [], 'win32');
  for (const { command, args } of commands)
    expect([command, ...args].map((word) => `"${word}"`).join(' ').length).toBeLessThan(32_767);
  const named = commands.flatMap(({ args }) => args.filter((word) => word.endsWith('.test.tsx')));
  expect(named).toEqual(files.map((file) => `${root}/${file}`));
});

test('a rename that fails for a moment is tried again', () => {
  const { root, at, read, list } = createFolder({ 'a.txt': 'old' });
  const busy = () => {
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
  };
  const rename = vi
    .spyOn(fs, 'renameSync')
    .mockImplementationOnce(busy)
    .mockImplementationOnce(busy);
  onTestFinished(() => rename.mockRestore());
  writeFile(root, at('a.txt'), 'new');
  expect([read('a.txt'), list()]).toEqual(['new', ['a.txt']]);
});

test('remedies are written for cmd.exe', () => {
  expect(setVariable('CI', '', 'win32') + shellQuote('a b.test.tsx', 'win32')).toBe(
    'set "CI=" && "a b.test.tsx"',
  );
});
