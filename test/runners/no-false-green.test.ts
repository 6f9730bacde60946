import { describe, expect, test } from 'vitest';
import { commitAll } from '../support/project.ts';
import { BUTTON, projectUnder, RUNNERS, SNAP, storedProject } from './support.ts';

describe.each(RUNNERS)('under %s', (runner) => {
  test('--check --run stores nothing, and no run stores over a conflict', async () => {
    const project = projectUnder(runner);
    await project.snappify(['src']);
    expect(await project.snappify(['src', '--check', '--run'])).toMatchObject({ status: 1 });
    expect(project.exists(SNAP)).toBe(false);

    expect(await project.snappify(['src', '--run'])).toMatchObject({ status: 0 });
    const conflicted = project
      .read(SNAP)
      .replace('exports[', '<<<<<<< HEAD\n=======\n>>>>>>> other\nexports[');
    project.write(SNAP, conflicted);
    for (const args of [
      ['src', '--run'],
      ['review', '--accept=all'],
    ])
      expect(await project.snappify(args)).toMatchObject({
        status: 1,
        output: expect.stringContaining(`${SNAP}:3  This snapshot file has merge conflict markers`),
      });
    expect(project.read(SNAP)).toBe(conflicted);
  });

  test("a written test that the runner's config passes over fails the check and the review", async () => {
    const project = await storedProject(runner);
    project.configure({
      jest: { testPathIgnorePatterns: ['IconButton'] },
      vitest: { exclude: ['**/IconButton*', '**/node_modules/**'] },
    });
    for (const args of [['src', '--check', '--run'], ['review']])
      expect(await project.snappify(args)).toMatchObject({
        status: 1,
        output: expect.stringContaining('does not pick up tests/IconButton.test.tsx'),
      });
  });

  test('accepted changes pass, with odd titles and snapshots that are kept elsewhere', async () => {
    const titles = ['a `b` ${c}', 'back\\slash', 'two\nlines'];
    const project = projectUnder(runner, {
      'snappify.config.tsx': `export default { components: { Button: { cases: {
        ${titles.map((title, at) => `${JSON.stringify(title)}: { props: { label: '${at}' } }`).join()} } } } };`,
      'resolver.cjs': `module.exports = { resolveSnapshotPath: (test) => test + '.kept',
        resolveTestPath: (file) => file.slice(0, -5), testPathForConsistencyCheck: 'a.test.js' };`,
    });
    project.configure({
      jest: { snapshotResolver: './resolver.cjs' },
      vitest: { resolveSnapshotPath: 'RESOLVE', reporters: [['json', { outputFile: 'out.json' }]] },
    });
    if (runner === 'vitest')
      project.write(
        'vitest.config.js',
        project.read('vitest.config.js').replace('"RESOLVE"', `(test) => test + '.kept'`),
      );
    expect(await project.snappify(['src', '--run'])).toMatchObject({ status: 0 });
    project.write('src/Button.tsx', BUTTON.replace('old', 'new'));
    expect(await project.snappify(['review', '--accept=all'])).toMatchObject({ status: 0 });
    expect(project.read('tests/Button.test.tsx.kept')).not.toContain('"old"');
    expect(await project[runner]([], { CI: 'true' })).toMatchObject({ status: 0 });
  });

  test(
    'a run that gets no further is stopped, and its file is named',
    { tags: 'wide' },
    async () => {
      const project = projectUnder(runner, {
        'src/Button.tsx': 'export const Button = () => { for (;;); return <i />; };',
        'src/IconButton.tsx': null,
      });
      await project.snappify(['src']);
      expect(await project.snappify(['review'], { SNAPPIFY_PATIENCE: '10' })).toMatchObject({
        status: 1,
        output: expect.stringContaining(`tests/Button.test.tsx  ${runner} was stopped`),
      });
    },
  );
});

test('a written test with conflict markers fails the check', async () => {
  const project = projectUnder('jest');
  await project.snappify(['src']);
  const file = 'tests/Button.test.tsx';
  project.write(file, `${project.read(file)}<<<<<<< HEAD\na\n=======\nb\n>>>>>>> other\n`);
  expect(await project.snappify(['src', '--check'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('This test has merge conflict markers'),
  });
});

test('--changed runs every test after an edit to what sets them up', async () => {
  const project = projectUnder('jest', {
    'snappify.config.tsx': 'export default {};',
    'support/before.ts': `import './locale';`,
    'support/locale.ts': '',
    '.swcrc': '{}',
    'notes.md': '',
  });
  project.configure({ jest: { setupFiles: ['<rootDir>/support/before.ts'] } });
  await project.snappify(['src', '--run']);
  await commitAll(project);
  for (const file of ['notes.md', 'snappify.config.tsx', 'support/locale.ts', '.swcrc']) {
    const before = project.read(file);
    project.write(file, `${before}\n`);
    const { output } = await project.snappify(['src', '--check', '--run', '--changed']);
    expect(output, file).toContain(
      file === 'notes.md' ? 'No test is reached' : '2 passed, 2 total',
    );
    project.write(file, before);
  }
});

test('init counts neither a skipped test nor a file of the user as a guard', async () => {
  const project = await storedProject('jest');
  const file = 'tests/Button.test.tsx';
  project.write(file, project.read(file).replace('describe(', 'describe.skip('));
  project.write('tests/IconButton.test.tsx', `test('mine', () => expect(1).toBe(1));`);
  const { stdout } = await project.snappify(['init', '--yes', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    components: 0,
    skipped: [
      { component: 'Button', reason: expect.stringContaining('runs no test of it') },
      { component: 'IconButton', reason: expect.stringContaining('is taken') },
    ],
  });
});
