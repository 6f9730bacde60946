import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { APP_LIBRARIES } from '../support/app-libraries.ts';
import { filesIn } from '../support/files-in.ts';
import { createProject } from '../support/project.ts';

// If this fails, mend the product or migrate: never the stored files.
test.each([
  [2, { dependencies: APP_LIBRARIES }],
  [3, {}],
  [4, {}],
])(
  'a project stored with case files of version %i passes untouched',
  async (version, packages) => {
    const stored = filesIn(fileURLToPath(new URL(`stored-${version}`, import.meta.url)));
    const project = createProject(stored, packages);
    const before = filesIn(project.root);
    expect(await project.snappify(['src/**/*.tsx', '--check'])).toMatchObject({ status: 0 });
    expect(await project.jest(['--ci'])).toMatchObject({
      status: 0,
      output: expect.stringMatching(/Snapshots: +(\d+) passed, \1 total/),
    });
    await project.snappify(['src/**/*.tsx']);
    expect(filesIn(project.root)).toEqual(before);
  },
  600_000,
);
