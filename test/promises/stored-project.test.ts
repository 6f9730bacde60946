import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { filesIn } from '../support/files-in.ts';
import { createProject } from '../support/project.ts';

// What the first release wrote. If this fails, mend the product or migrate: never the stored files.
const stored = filesIn(fileURLToPath(new URL('stored', import.meta.url)));

test('a project stored by the first release passes untouched', async () => {
  const project = createProject(stored);
  const before = filesIn(project.root);
  expect(await project.snappify(['--check'])).toMatchObject({ status: 0 });
  const { status, output } = await project.jest(['--ci']);
  expect({ status, output }).toMatchObject({
    status: 0,
    output: expect.stringMatching(/Snapshots: +(\d+) passed, \1 total/),
  });
  expect((await project.snappify([])).output).not.toContain('edited');
  expect(filesIn(project.root)).toEqual(before);
});
