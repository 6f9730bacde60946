import { beforeAll, describe, expect, test } from 'vitest';
import { filesIn } from '../support/files-in.ts';
import { guardedProject } from './support.ts';

const THEME = `import { createContext, useContext, type ReactNode } from 'react';
const Theme = createContext<string | undefined>(undefined);
export const ThemeProvider = ({ children }: { children: ReactNode }) => <Theme.Provider value="dark">{children}</Theme.Provider>;
export function useTheme() { const theme = useContext(Theme); if (!theme) throw new Error('No theme'); return theme; }`;

describe('what an editor does', () => {
  const project = guardedProject({
    'snappify.config.tsx': `export default { include: ['src/parts/*.tsx', 'src/Tag.tsx'] };`,
    'src/theme.tsx': THEME,
    'src/size.ts': `export enum Size { Small = 's', Large = 'l' }`,
    'src/parts/Box.tsx': `import { useTheme } from '../theme'; import { Size } from '../size';
      export const Box = ({ size }: { size?: Size }) => <p className={useTheme()} data-size={size} />;`,
    'src/Tag.tsx': `export const Tag = ({ text }: { text: string }) => <b>{text}</b>;`,
  });
  const { edit, update } = project;
  const move = (from, to) => (project.write(to, project.read(from)), project.remove(from));
  const everywhere = (from, to) => {
    for (const file of Object.keys(filesIn(project.root)).filter((each) =>
      /^(src|tests)\/.*\.tsx?$/.test(each),
    ))
      edit(file, from, to);
  };
  beforeAll(() => project.init());

  test('a moved provider and a renamed constant freeze no test, and lose no case', async () => {
    move('src/theme.tsx', 'src/style/theme.tsx');
    everywhere(/(src|\.\.)\/theme(?=["'])/g, '$1/style/theme');
    everywhere(/(?<=Size\.)Large|Large(?= =)/g, 'Big');
    edit('src/parts/Box.tsx', 'size }: {', 'size, id }: { id?: string;');
    edit('src/parts/Box.tsx', '<p ', '<p id={id} ');
    const { groups, frozen, failures } = await update();
    expect({ frozen, failures }).toEqual({ frozen: [], failures: [] });
    expect(groups.map(({ what }) => what)).toEqual(['new snapshot']);
    await update('--accept=all');
    expect(Object.keys(filesIn(project.root)).join()).not.toContain('theme-2');
    await project.expectGreen('--run');
  });

  test('a moved component that `include` lists takes its test along, and is still compared', async () => {
    move('src/Tag.tsx', 'src/labels/Tag.tsx');
    everywhere('../src/Tag', '../src/labels/Tag');
    edit('src/labels/Tag.tsx', '<b>', '<b id="tag">');
    expect(await update()).toMatchObject({ groups: [{ what: 'id' }], failures: [] });
    expect(project.read('snappify.config.tsx')).toContain('src/labels/Tag.tsx');
    expect(project.exists('tests/Tag.test.tsx')).toBe(false);
    await update('--accept=all');
    await project.expectGreen('--run');
  });

  test('an import that the user has turned elsewhere is an edit', async () => {
    project.write('src/other.tsx', 'export const Tag = (_: { text: string }) => <i />;');
    edit('tests/labels/Tag.test.tsx', 'src/labels/Tag"', 'src/other"');
    const text = project.read('tests/labels/Tag.test.tsx');
    await update();
    expect(project.read('tests/labels/Tag.test.tsx')).toBe(text);
  });
});

describe('with snapshots elsewhere', () => {
  const project = guardedProject({
    'jest.config.cjs': `module.exports = { testEnvironment: 'jsdom', snapshotResolver: './resolver.cjs',
      transform: { '\\\\.[jt]sx?$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } } }] } };`,
    'resolver.cjs': `module.exports = { testPathForConsistencyCheck: '/tests/a.test.tsx',
      resolveSnapshotPath: (test) => test.replace('/tests/', '/stored/') + '.snap',
      resolveTestPath: (file) => file.replace('/stored/', '/tests/').slice(0, -5) };`,
    'src/Edit.tsx': `export const Edit = ({ onPress }: { onPress: () => void }) => <button onClick={() => onPress()}>Edit</button>;`,
    'src/Row.tsx': `import { Edit } from './Edit';
      export const Row = ({ name, onEdit }: { name?: string; onEdit: (id: number) => void }) => <p>{name}<Edit onPress={() => onEdit(1)} /></p>;`,
    'src/Note.tsx': `export const Note = ({ text }: { text: string }) => <i>{text}</i>;`,
    'src/Rule.tsx': 'export const Rule = () => <hr />;',
  });
  const { edit, update } = project;
  beforeAll(() => project.init());

  test("a child's renamed button is found again, moves are followed, and leftovers go", async () => {
    edit('src/Edit.tsx', '>Edit<', '>Change<');
    project.write('src/more/Note.tsx', project.read('src/Note.tsx'));
    for (const file of ['src/Note.tsx', 'src/Rule.tsx', 'node_modules/.cache'])
      project.remove(file);
    const { groups, failures } = await update();
    expect(failures).toEqual([]);
    expect(groups.map(({ what }) => what)).toEqual(['text', 'lost snapshot']);
    await update('--accept=all');
    expect(Object.keys(filesIn(project.at('stored'))).sort()).toEqual([
      'Edit.test.tsx.snap',
      'Row.test.tsx.snap',
      'more/Note.test.tsx.snap',
    ]);
    await project.expectGreen('--run');
    await project.commit();
  });

  test('a fresh clone runs only what the edit reaches', async () => {
    project.remove('node_modules/.cache');
    edit('src/more/Note.tsx', '<i>', '<i id="note">');
    expect(await update('--accept=all')).toMatchObject({ status: 0, testFiles: 1 });
  });

  test('a case that throws stays until its own id is accepted', async () => {
    edit('src/Row.tsx', '<p>', '<p id={name ? (undefined as any).id : "row"}>');
    const { status, groups } = await update('--accept=all');
    expect({ status, groups }).toMatchObject({ status: 1, groups: [{ what: 'error' }] });
    expect(await update(`--accept=${groups[0].id}`)).toMatchObject({ status: 0 });
    await project.expectGreen('--run');
  });
});
