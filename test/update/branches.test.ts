import { beforeAll, expect, test } from 'vitest';
import { guardedProject } from './support.ts';

const project = guardedProject({
  'src/Card.tsx': `export function Card({
  title,
  text,
}: {
  title: string;
  text: string;
}) {
  return (
    <div>
      <h2>{title}</h2>
      <hr />
      <p>{text}</p>
    </div>
  );
}
`,
  'src/Rule.tsx': 'export const Rule = () => <hr />;',
});
const { edit, git, update, commit } = project;
const strict = async () =>
  JSON.parse((await project.snappify(['--check', '--strict', '--json'])).stdout).gaps;

beforeAll(() => project.init());

test('a merge keeps the cases and snapshots that each branch had reviewed', async () => {
  const addFlag = async (name, beside, tag) => {
    edit(
      'src/Card.tsx',
      `  ${beside},\n`,
      beside === 'title' ? `  ${name},\n  title,\n` : `  text,\n  ${name},\n`,
    );
    edit(
      'src/Card.tsx',
      `  ${beside}: string;\n`,
      beside === 'title'
        ? `  ${name}?: boolean;\n  title: string;\n`
        : `  text: string;\n  ${name}?: boolean;\n`,
    );
    edit('src/Card.tsx', `</${tag}>`, `{${name} && <b>${name}</b>}</${tag}>`);
    expect(await update('--accept=all')).toMatchObject({ status: 0, testFiles: 1 });
    await commit();
  };
  await git('checkout', '-qb', 'other');
  await addFlag('isNew', 'title', 'h2');
  await git('checkout', '-q', 'main');
  await addFlag('isLong', 'text', 'p');
  expect((await git('merge', 'other')).output).toContain('Merge conflict in tests/Card.test.tsx');

  expect(await update()).toMatchObject({
    status: 0,
    resolved: expect.arrayContaining(['tests/Card.test.tsx']),
  });
  expect(project.read('tests/__snapshots__/Card.test.tsx.snap')).toMatch(
    /^ +isLong$[^]*^ +isNew$/m,
  );
  await commit();
  await project.expectGreen();
});

test('--strict fails on a condition that no case reaches, until that is accepted', async () => {
  edit('src/Rule.tsx', '<hr />', '(Math.PI > 4 ? <br /> : <hr />)');
  expect(await strict()).toEqual([expect.stringContaining('src/Rule.tsx:1: no case is known')]);
  const { groups } = await update();
  expect(groups).toMatchObject([
    { what: 'untested condition', added: ['src/Rule.tsx:1  Math.PI > 4'] },
  ]);
  expect(await strict()).toHaveLength(1);
  expect(await update(`--accept=${groups[0].id}`)).toMatchObject({ status: 0 });
  await project.expectGreen();
});

test('a new component that must be skipped runs no other test', async () => {
  project.write(
    'src/Broken.tsx',
    `export function Broken() { if (Math.abs(1)) throw new Error('Not yet'); return <hr />; }`,
  );
  expect(await update()).toMatchObject({
    status: 0,
    testFiles: 0,
    skipped: [{ component: 'Broken' }],
  });
});

test('--strict fails on a skipped test, a component with no snapshots, and a leftover', async () => {
  edit('tests/Card.test.tsx', 'describe(', 'describe.skip(');
  project.write(
    'tests/__snapshots__/Gone.test.tsx.snap',
    project.read('tests/__snapshots__/Rule.test.tsx.snap'),
  );
  project.remove('tests/__snapshots__/Rule.test.tsx.snap');
  expect(await project.snappify(['--check'])).toMatchObject({ status: 0 });
  expect(await project.snappify(['--check', '--strict'])).toMatchObject({
    status: 1,
    output: expect.stringMatching(
      /Card.test.tsx skips tests[^]*Rule has no test with snapshots[^]*Gone.test.tsx.snap has no test/,
    ),
  });
});
