import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from './support/files-in.ts';
import { checkout, createProject, run } from './support/project.ts';

const examples = path.join(checkout, 'examples');
// The Storybook example needs packages of its own, and is run by the tests of stories.
const names = fs.readdirSync(examples).filter((name) => name !== 'storybook');

test.each(names)('examples/%s passes in CI mode, and is left as it is', async (name) => {
  const files = filesIn(path.join(examples, name));
  const project = createProject({
    'jest.config.cjs': null,
    'tsconfig.json': null,
    '.prettierrc': null,
    ...files,
  });
  fs.mkdirSync(project.at('node_modules/.bin'));
  fs.symlinkSync('../snappify/bin/snappify.js', project.at('node_modules/.bin/snappify'));
  const PATH = `${path.join(checkout, 'node_modules/.bin')}${path.delimiter}${process.env.PATH}`;
  expect(await run(project.root, 'npm', ['test'], { CI: 'true', PATH })).toMatchObject({
    status: 0,
  });
  if (project.exists('tsconfig.json')) expect((await project.tsc()).output).toBe('');
  expect(filesIn(project.root)).toEqual(files);
});

test("the README's example command finds the committed tests up to date, and they pass", async () => {
  const { status, output } = await run(checkout, process.execPath, ['scripts/example.js'], {
    CI: 'true',
  });
  expect({ status, output }).toMatchObject({
    status: 0,
    output: expect.stringContaining('0 test files written'),
  });
});
