import { expect, test } from 'vitest';
import { commitAll, createProject } from '../support/project.ts';
import { vitestConfig } from '../support/suites.ts';

const SOURCES = {
  'src/Button.tsx': `export const Button = ({ label }: { label: string }) => <button className="round px-2 bold">{label}</button>;`,
  'src/Bar.tsx': `import { Button } from './Button';
    export const Bar = ({ isWide }: { isWide?: boolean }) => <nav data-wide={isWide}><Button label="Save" /><p>All saved</p></nav>;`,
  'src/Rule.tsx': 'export const Rule = () => <hr />;',
  'tests/line.test.tsx': `import { snap } from 'snappify'; import { Button } from '../src/Button'; snap(Button);`,
};
const RUNNERS = {
  jest: {},
  vitest: {
    'package.json': '{ "type": "module", "devDependencies": { "vitest": "*" } }',
    'jest.config.cjs': null,
    'vitest.config.js': vitestConfig({ isolate: false }),
  },
};

async function changedProject(runner) {
  const project = createProject({ ...SOURCES, ...RUNNERS[runner] });
  await project.snappify(['src']);
  expect(await project[runner]()).toMatchObject({ status: 0 });
  await commitAll(project);
  project.write('src/Button.tsx', SOURCES['src/Button.tsx'].replace('px-2', 'px-4'));
  project.write('src/Bar.tsx', SOURCES['src/Bar.tsx'].replace('All saved', 'All ``` lost'));
  return project;
}

async function review(project, ...flags) {
  const { status, stdout, output } = await project.snappify(['review', '--json', ...flags]);
  expect(stdout, output).not.toBe('');
  return { status, ...JSON.parse(stdout) };
}

test.each(Object.keys(RUNNERS))(
  'under %s, two changes in the same snapshots are two entries, and are accepted apart',
  async (runner) => {
    const project = await changedProject(runner);
    const { status, groups } = await review(project);
    expect(status).toBe(1);
    expect(groups).toMatchObject([
      { what: 'class', removed: ['px-2'], added: ['px-4'], cause: 'src/Button.tsx', snapshots: 6 },
      { what: 'text', cause: 'src/Bar.tsx', components: [{ name: 'Bar', snapshots: 2 }] },
    ]);

    await review(project, `--accept=${groups[0].id}`);
    const stored = project.read('tests/__snapshots__/Bar.test.tsx.snap');
    expect(stored).toMatch(/px-4[^]*All saved/);
    expect(stored).not.toContain('px-2');
    expect(await review(project, '--accept=all')).toMatchObject({
      status: 0,
      accepted: [{ id: groups[1].id }],
    });
    expect(await project[runner]([], { CI: 'true' })).toMatchObject({ status: 0 });
  },
);

test('--changed passes over what no change reaches, and a crash or a wrong id accepts nothing', async () => {
  const project = await changedProject('jest');
  const { stdout } = await project.snappify(['review', '--markdown', '--changed=main']);
  expect(stdout).toContain('3 test files: 2 changes open.');
  expect(stdout).toMatch(/````diff\n- .*saved\n\+ .*``` lost\n````/);

  const before = project.read('tests/__snapshots__/Bar.test.tsx.snap');
  expect(await project.snappify(['review', 'src/Bar.tsx', '--accept=nope'])).toMatchObject({
    status: 2,
    output: expect.stringContaining('No open change has the id "nope"'),
  });
  project.write('src/Button.tsx', SOURCES['src/Button.tsx']);
  project.write(
    'src/Bar.tsx',
    `export const Bar = (_: { isWide?: boolean }): null => { throw new Error('broken'); };`,
  );
  expect(await review(project, '--accept=all', '--changed')).toMatchObject({
    status: 1,
    testFiles: 1,
    failures: [{ message: expect.stringContaining('broken') }, {}],
  });
  expect(project.read('tests/__snapshots__/Bar.test.tsx.snap')).toBe(before);
  expect((await project.snappify(['src', '--run', '--changed'])).output).toMatch(
    /Test Suites: 1 failed, 1 total/,
  );
});
