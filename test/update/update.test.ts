import { beforeAll, describe, expect, test } from 'vitest';
import { filesIn } from '../support/files-in.ts';
import { commitAll, createProject } from '../support/project.ts';
import { vitestConfig } from '../support/suites.ts';

const SOURCES = {
  'src/Row.tsx': `export const Row = ({ name, onEdit }: { name: string; onEdit: (name: string) => void }) =>
    <p>{name}<button onClick={() => onEdit(name)}>Edit</button></p>;`,
  'src/Note.tsx': `export const Note = ({ text }: { text: string }) => <i>{text}</i>;`,
  'src/Broken.tsx': `export function Broken() { if (Math.abs(1)) throw new Error('Not yet'); return <hr />; }`,
};
const FOR_VITEST = {
  'jest.config.cjs': null,
  'vitest.config.mjs': vitestConfig(),
  'package.json': JSON.stringify({ name: 'app', devDependencies: { vitest: '*' } }),
};

describe.each([
  ['jest', {}],
  ['vitest', FOR_VITEST],
])('under %s', (runner, files) => {
  const project = createProject({ ...SOURCES, ...files });
  const edit = (file, from, to) => project.write(file, project.read(file).replace(from, to));
  async function update(...flags) {
    const { stdout, output, status } = await project.snappify(['update', '--json', ...flags]);
    expect(stdout, output).toMatch(/^\{/);
    return { status, ...JSON.parse(stdout) };
  }

  beforeAll(async () => {
    const { status, output } = await project.snappify(['init', '--yes']);
    expect(status, output).toBe(0);
    await commitAll(project);
  });

  test('a renamed button does not hide its broken handler', async () => {
    edit('src/Row.tsx', '() => onEdit(name)}>Edit', '() => void onEdit}>Change');
    const { status, groups, failures } = await update();
    expect({ status, failures }).toEqual({ status: 1, failures: [] });
    expect(groups[0]).toMatchObject({
      what: 'callback',
      removed: [expect.stringContaining('onEdit(')],
    });
  });

  test('new code is guarded, what is gone is a change, and acceptance ends green', async () => {
    edit(
      'src/Row.tsx',
      'void onEdit}>Change</button>',
      'onEdit(name)}>Change</button>{localStorage.getItem("tip") && <b>Tip</b>}',
    );
    edit('src/Broken.tsx', "if (Math.abs(1)) throw new Error('Not yet');", '');
    project.write(
      'src/Fresh.tsx',
      `export const Fresh = ({ a, b, c }: { a: number; b: number; c: number }) => <b>{a + b + c}</b>;`,
    );
    project.remove('src/Note.tsx');
    const { groups, written, failures } = await update();
    expect(failures).toEqual([]);
    expect(groups.map(({ what }) => what).sort()).toEqual([
      'lost snapshot',
      'new snapshot',
      'text',
    ]);
    expect(groups.find(({ what }) => what === 'new snapshot').added.join()).toContain('Tip');
    expect(written).toEqual([
      'tests/Broken.test.tsx',
      'tests/Fresh.test.tsx',
      'tests/Row.test.tsx',
    ]);

    expect(await update('--accept=all')).toMatchObject({ status: 0 });
    expect(await project.snappify(['--check', '--run'], { CI: 'true' })).toMatchObject({
      status: 0,
    });
    const before = filesIn(project.root);
    expect(await project[runner](['-u'])).toMatchObject({ status: 0 });
    expect(await update()).toMatchObject({ status: 0, testFiles: 0 });
    expect(filesIn(project.root)).toEqual(before);
  });
});
