import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { filesIn } from '../support/files-in.ts';
import { commitAll, createProject, run } from '../support/project.ts';

const FILES = {
  'src/label.ts': `export const labelOf = (name: string) => 'Remove ' + name;`,
  'src/Button.tsx': `export const Button = ({ label, onClick }: { label: string; onClick?: () => void }) =>
    <button className="px-2" onClick={onClick}>{label}</button>;`,
  'src/Row.tsx': `import { Button } from './Button';
import { labelOf } from './label';
export function Row({ id }: { id: string }) {
  const remove = () => void fetch('/api/rows/' + id, { method: 'DELETE' });
  return <p><Button label={labelOf(id)} onClick={remove} /></p>;
}`,
  'src/track.ts': `export const track = (name: string) => { document.title = name; };`,
  'src/Copy.tsx': `import { useEffect } from 'react';
import { track } from './track';
const LABELS = { ready: 'Copy',
  never: 'Never shown' };
export const unused = (text: string) => text.trim();
export function Copy({ id }: { id: string }) {
  useEffect(() => { void fetch('/api/links?limit=10'); track('opened'); }, []);
  if (id.length * 3 === 7) {
    track('odd');
    return null;
  }
  const text = 'link to ' + id;
  return <button onClick={() => window.postMessage(text, '*')}>{LABELS.ready}</button>;
}`,
  'src/Old.tsx': `export const Note = ({ text }: { text: string }) => <i>{text}</i>;`,
};

const project = createProject(FILES);
const edit = (file, from, to) => project.write(file, project.read(file).replace(from, to));
const git = (...args) => run(project.root, 'git', args);
const reset = async () => [await git('checkout', '.'), await git('clean', '-fd')];
const diff = async (...args) =>
  JSON.parse((await project.snappify(['diff', '--json', ...args])).stdout);

beforeAll(() => commitAll(project));

test('a refactor shows nothing, a moved component is its old self, and nothing is written', async () => {
  await reset();
  edit('src/Row.tsx', "'/api/rows/' + id", '`/api/rows/${id}`');
  edit('src/Copy.tsx', "track('opened')", "const name = 'opened'; document.title = name");
  fs.renameSync(project.at('src/Old.tsx'), project.at('src/Note.tsx'));
  const before = filesIn(project.root);
  const { status, output } = await project.snappify(['diff', '--exit-code']);
  expect(status, output).toBe(0);
  expect(output).toContain('src/Old.tsx  Note -> src/Note.tsx  Note');
  expect(output).toMatch(/3 components compared with main \(\w+\): 0 changes\./);
  expect(output).not.toContain('no case reached');
  expect(filesIn(project.root)).toEqual(before);
});

test('each change is told once, a request first, with the lines that no case reached', async () => {
  await reset();
  edit('src/Button.tsx', 'px-2', 'px-4');
  edit('src/Row.tsx', "'DELETE'", "'POST'");
  edit('src/Row.tsx', '  return', '  if (id.length * 3 === 7)\n    return <b>Never</b>;\n  return');
  const { groups, unreached } = await diff();
  expect(groups).toMatchObject([
    {
      what: 'request',
      removed: [expect.stringMatching(/^DELETE /)],
      added: [expect.stringMatching(/^POST /)],
      cause: 'src/Row.tsx',
    },
    { what: 'class', removed: ['px-2'], added: ['px-4'], cause: 'src/Button.tsx' },
  ]);
  expect(unreached).toEqual([{ file: 'src/Row.tsx', lines: [6] }]);
});

test('a change that no output shows is never met with silence', async () => {
  await reset();
  edit('src/Copy.tsx', 'limit=10', 'limit=20');
  edit('src/Copy.tsx', "'opened'", "'seen'");
  edit('src/Copy.tsx', "'link to '", "'address of '");
  edit('src/Copy.tsx', '<button', '<button autoFocus');
  edit('src/Copy.tsx', 'Never shown', 'Still not shown');
  edit('src/Copy.tsx', 'text.trim()', 'text.trimEnd()');
  edit('src/Copy.tsx', "    track('odd');\n", '');
  const { groups, calls, unreached } = await diff();
  expect(groups).toMatchObject([
    { what: 'request', removed: ['GET /api/links?limit=10'], added: ['GET /api/links?limit=20'] },
    { what: 'focus', removed: [], added: ['<button>'] },
  ]);
  expect(calls.map(({ file, line, call }) => `${file}:${line} ${call}`)).toEqual([
    'src/track.ts:1 document.title = "opened"',
    'src/track.ts:1 document.title = "seen"',
    'src/Copy.tsx:13 window.postMessage("link to id", "*")',
    'src/Copy.tsx:12 window.postMessage("address of id", "*")',
  ]);
  expect(unreached).toEqual([{ file: 'src/Copy.tsx', lines: [4, 5, 9] }]);
});

test('what now throws is a change, and under GitHub its text stays text', async () => {
  await reset();
  edit(
    'src/label.ts',
    "'Remove ' + name",
    "{ throw new Error('100% ##[error]\\n::error::``` ' + name); }",
  );
  const summary = project.at('node_modules/summary.md');
  const env = {
    GITHUB_ACTIONS: 'true',
    GITHUB_STEP_SUMMARY: summary,
    GITHUB_WORKSPACE: project.root,
  };
  const { status, output } = await project.snappify(['diff', '--exit-code'], env);
  expect(status, output).toBe(1);
  expect(output).toMatch(
    /^::notice file=src\/\w+\.tsx?,line=\d+,title=error in the render::\+ 100%25/m,
  );
  expect(output).not.toMatch(/^\s*::error|^(?!::notice).*##\[/m);
  expect(fs.readFileSync(summary, 'utf8')).toContain('````diff');
});

test('a file that cannot be read is never called unchanged', async () => {
  await reset();
  edit('src/Old.tsx', '</i>', '</');
  expect(await diff()).toMatchObject({ unknown: [{ source: 'src/Old.tsx' }], removed: [] });
});

test('an unknown ref, and a folder without git, give 2 and the remedy', async () => {
  expect(await project.snappify(['diff', 'nowhere'])).toMatchObject({
    status: 2,
    output: expect.stringContaining('Name a branch'),
  });
  expect(await createProject(FILES).snappify(['diff'])).toMatchObject({
    status: 2,
    output: expect.stringContaining('in a git repository'),
  });
});

test('a shallow clone that lacks the base gives 2 and the way to fetch it', async () => {
  const clone = project.at('node_modules/.shallow');
  await git('clone', '--depth=1', `file://${project.root}`, clone);
  fs.writeFileSync(`${clone}/.git/shallow`, (await git('rev-parse', 'HEAD')).stdout);
  const cli = project.at('node_modules/snappify/bin/snappify.js');
  expect(await run(clone, process.execPath, [cli, 'diff', 'HEAD~1'])).toMatchObject({
    status: 2,
    output: expect.stringContaining('git fetch --unshallow'),
  });
});

test('a lockfile that differs counts as not compared, unless the install is declined', async () => {
  await reset();
  project.write('package-lock.json', '{}');
  expect(await project.snappify(['diff', '--exit-code'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/package-lock\.json: .*--install/),
  });
  expect(await project.snappify(['diff', '--exit-code', '--no-install'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('what an upgrade does is not shown'),
  });
});
