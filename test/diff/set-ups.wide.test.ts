import fs from 'node:fs';
import os from 'node:os';
import { expect, test } from 'vitest';
import { soon, start, stillRunning } from '../support/cli.ts';
import { filesIn } from '../support/files-in.ts';
import { commitAll, createProject, run } from '../support/project.ts';

const NOTE = { 'src/Note.tsx': 'export const Note = () => <i>Before</i>;' };
const VITEST_1 = {
  vitest: '1.4.0',
  vite: '5.2.7',
  jsdom: '24.0.0',
  '@testing-library/jest-dom': '6.4.2',
};
const edit = (project, file, from, to) => project.write(file, project.read(file).replace(from, to));

async function diffOf(project, ...args) {
  const { stdout, output } = await project.snappify(['diff', '--json', ...args]);
  expect(stdout, output).not.toBe('');
  return JSON.parse(stdout);
}

test('with --install an upgrade shows, on the React of each side, and no script runs', async () => {
  const project = createProject({
    'src/Note.tsx': `import { useState, version } from 'react';
      export const Note = () => <i>{useState(version)[0]}</i>;`,
  });
  const ran = project.at('../ran');
  const lock = async (version: string) => {
    const dependencies = { react: version, 'react-dom': version };
    const scripts = { postinstall: `touch ${ran}` };
    project.write('package.json', JSON.stringify({ scripts, dependencies }));
    const flags = ['--package-lock-only', '--ignore-scripts', '--no-audit'];
    const { status, output } = await run(project.root, 'npm', ['install', ...flags]);
    expect(status, output).toBe(0);
  };
  await lock('18.3.1');
  await commitAll(project);
  const { version } = await import('react');
  await lock(version);
  const before = filesIn(project.root);
  expect(await diffOf(project, '--install')).toMatchObject({
    groups: [{ what: 'text', removed: ['18.3.1'], added: [version] }],
    unknown: [],
  });
  expect(fs.existsSync(ran)).toBe(false);
  expect(filesIn(project.root)).toEqual(before);
});

test('an install that fails gives 2 and the way round it', async () => {
  const project = createProject({ ...NOTE, 'package-lock.json': 'damaged' });
  await commitAll(project);
  project.write('package-lock.json', '{}');
  expect(await project.snappify(['diff', '--install'])).toMatchObject({
    status: 2,
    output: expect.stringMatching(/could not be installed[^]*--no-install/),
  });
});

test('a package of a workspace shows what a change to its sibling did', async () => {
  const project = createProject({
    'package.json': JSON.stringify({ dependencies: { ui: '*' }, devDependencies: { jest: '*' } }),
    'src/Page.tsx': `import { Badge } from 'ui';\nexport const Page = () => <p><Badge /></p>;`,
    '../ui/package.json': JSON.stringify({ name: 'ui', main: 'Badge.tsx' }),
    '../ui/Badge.tsx': 'export const Badge = () => <b>Before</b>;',
    '../ui/unused.ts': 'export const count = 1;',
    '../../package.json': JSON.stringify({ workspaces: ['packages/*'] }),
  });
  fs.symlinkSync('../../ui', project.at('node_modules/ui'));
  await commitAll({ root: project.at('../..') });
  edit(project, '../ui/Badge.tsx', 'Before', 'After');
  edit(project, '../ui/unused.ts', '1', '2');
  expect(await diffOf(project)).toMatchObject({
    groups: [{ removed: ['Before'], added: ['After'], cause: '../ui/Badge.tsx' }],
    unreached: [],
    notices: ['No component loads ../ui/unused.ts.'],
  });
});

test('a base whose runner does not start gives 2, and says that it is the base', async () => {
  const project = createProject(NOTE);
  const config = project.read('jest.config.cjs');
  project.write('jest.config.cjs', `${config} throw new Error("Broken then");`);
  await commitAll(project);
  project.write('jest.config.cjs', config);
  expect(await project.snappify(['diff'])).toMatchObject({
    status: 2,
    output: expect.stringMatching(/The base does not load[^]*Broken then[^]*Name a later commit/),
  });
});

test("a base from before the runner was set up gets the working tree's set-up", async () => {
  const project = createProject(NOTE);
  const config = project.read('jest.config.cjs');
  project.write('jest.config.cjs', 'module.exports = {};');
  await commitAll(project);
  project.write('jest.config.cjs', config);
  expect(await diffOf(project)).toMatchObject({ compared: 1, groups: [], unknown: [] });
});

test('a component that does not load at the base, or imports a file that is gone, is not called unchanged', async () => {
  const project = createProject({
    'src/Note.tsx': `import 'absent';\n${NOTE['src/Note.tsx']}`,
    'src/words.ts': 'export const WORD = "word";',
    'src/Word.tsx': `import { WORD } from './words';\nexport const Word = () => <b>{WORD}</b>;`,
  });
  await commitAll(project);
  edit(project, 'src/Note.tsx', "import 'absent';", '');
  project.remove('src/words.ts');
  expect(await diffOf(project)).toMatchObject({
    groups: [{ what: 'error', components: [{ name: 'Word' }] }],
    unknown: [{ component: 'Note', reason: expect.stringContaining('at the base') }],
  });
});

test.each(['SIGINT', 'SIGKILL'] as const)(
  'after %s the files, the index and the stash are as they were, and no runner or copy stays',
  async (signal) => {
    const project = createProject(NOTE);
    await commitAll(project);
    edit(project, 'src/Note.tsx', 'Before', 'After');
    const before = filesIn(project.root);
    const index = fs.readFileSync(project.at('.git/index'));
    const running = start(project, ['diff']);
    const copies = () =>
      fs.readdirSync(os.tmpdir()).filter((name) => name.includes(`-diff-${running.child.pid}-`));
    await soon(() => running.children().length >= 2 && copies().length).toBe(1);
    const children = running.children();
    running.child.kill(signal);
    await running.ended;
    await soon(() => stillRunning(children)).toEqual([]);
    expect(filesIn(project.root)).toEqual(before);
    expect(fs.readFileSync(project.at('.git/index'))).toEqual(index);
    // Only the next run can sweep up after SIGKILL.
    if (signal === 'SIGKILL') await project.snappify(['diff']);
    expect(copies()).toEqual([]);
  },
);

test('under Vitest 1, a case may import the packages that the copies only link to', async () => {
  const project = createProject(
    {
      'package.json': JSON.stringify({ type: 'module', devDependencies: { vitest: '1' } }),
      'jest.config.cjs': null,
      'src/Count.tsx': `import { useEffect, useState } from 'react';
        export function Count() {
          const [total, setTotal] = useState<number>();
          useEffect(() => void fetch('/total').then((reply) => reply.json()).then((data) => setTotal(data.total)), []);
          return total === undefined ? null : <p>Before {total}</p>;
        }`,
    },
    { dependencies: VITEST_1 },
  );
  await commitAll(project);
  edit(project, 'src/Count.tsx', 'Before', 'After');
  expect(await diffOf(project)).toMatchObject({ groups: [{ added: ['After'] }], unknown: [] });
});

test("under Vitest, a package's setup file loads in the copies", async () => {
  const setupFiles = ['@testing-library/jest-dom/vitest'];
  const project = createProject(
    {
      ...NOTE,
      'package.json': JSON.stringify({ type: 'module', devDependencies: { vitest: '1' } }),
      'jest.config.cjs': null,
      'vitest.config.js': `export default ${JSON.stringify({ test: { setupFiles } })};`,
    },
    { dependencies: VITEST_1 },
  );
  await commitAll(project);
  edit(project, 'src/Note.tsx', 'Before', 'After');
  expect(await diffOf(project)).toMatchObject({ groups: [{ added: ['After'] }] });
});

test('of two controls without a name, only the new one is a finding', async () => {
  const control = (name: string) => `<button onClick={${name}}><svg /></button>`;
  const project = createProject({
    'src/Bar.tsx': `export const Bar = ({ onA, onB }: { onA: () => void; onB: () => void }) => <p>
      ${control('onA')}
    </p>;`,
  });
  await commitAll(project);
  edit(project, 'src/Bar.tsx', '<p>', `<p>\n${control('onB')}`);
  expect((await diffOf(project)).findings).toMatchObject([{ at: 'src/Bar.tsx:2' }]);
});

test('a renamed control is still clicked, and a portal into the page is no crash', async () => {
  const project = createProject({
    'src/Row.tsx': `export const Row = ({ onPick }: { onPick: (count: number) => void }) =>
      <button onClick={() => onPick(1)}>Pick</button>;`,
    ...NOTE,
  });
  await commitAll(project);
  edit(project, 'src/Row.tsx', '(1)}>Pick', '(2)}>Choose');
  project.write('index.html', '<div id="notes"></div>');
  project.write(
    'src/Note.tsx',
    `import { createPortal } from 'react-dom';
    const find = () => document.getElementById('notes')!;
    export const Note = () => createPortal(<i>Before</i>, find());`,
  );
  const { groups } = await diffOf(project);
  expect(groups.map(({ what }) => what)).not.toContain('error');
  expect(groups).toContainEqual(
    expect.objectContaining({ removed: ['onPick(1)'], added: ['onPick(2)'] }),
  );
});

test('what a search left in a module is no change', async () => {
  const project = createProject({
    'src/words.ts': `export const words = { hello: 'Hello' };`,
    'src/Greeting.tsx': `import { words } from './words';
      export const Greeting = () => <p>{words.hello}</p>;`,
  });
  await commitAll(project);
  edit(project, 'src/Greeting.tsx', '<p>', '<p >');
  project.write(
    'src/Language.tsx',
    `import { words } from './words';
    export const Language = ({ onPick }: { onPick: () => void }) =>
      <button onClick={() => { words.hello = 'Salut'; onPick(); }}>French</button>;`,
  );
  expect(await diffOf(project)).toMatchObject({ compared: 1, groups: [], unknown: [] });
});
