import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import {
  component,
  GLOB,
  reportOf,
  soon,
  start,
  statusesOf,
  stillRunning,
} from '../support/cli.ts';

const tone = (value: string) => `export type Tone = '${value}';`;
const badge = (from: string) =>
  component('Badge', 'tone: Tone', `import type { Tone } from '${from}';`);

async function watching(files, prepare = async (_project) => {}) {
  const project = createProject(files);
  await prepare(project);
  const running = start(project, [GLOB, '--watch']);
  await soon(() => running.stdout + running.stderr).toContain('Watching for changes');
  const textOf = (file: string) => soon(() => project.exists(file) && project.read(file));
  return { project, running, textOf };
}

test('rewrites tests as sources are saved, with one compiler, and leaves no process', async () => {
  const { project, running, textOf } = await watching(
    {
      '../shared/tone.ts': tone('outside'),
      'src/tone.ts': tone('first'),
      'src/Badge.tsx': badge('./tone'),
      'src/Apart.tsx': component('Apart'),
    },
    reportOf,
  );
  const compilers = running.children();
  expect(compilers).toHaveLength(1);

  project.write('src/tone.ts', tone('second'));
  await textOf('tests/Badge.test.tsx').toContain('tone="second"');
  await soon(() => running.stdout).toContain('Written:\n  tests/Badge.test.tsx');
  // As editors save: aside, and then renamed.
  project.write('src/.draft', badge('../../shared/tone'));
  fs.renameSync(project.at('src/.draft'), project.at('src/Badge.tsx'));
  await textOf('tests/Badge.test.tsx').toContain('tone="outside"');
  project.write('../shared/tone.ts', tone('beyond'));
  await textOf('tests/Badge.test.tsx').toContain('tone="beyond"');

  project.write('src/Apart.tsx', 'export const Apart = () => <p>;');
  await soon(() => running.stdout).toContain('src/Apart.tsx:1');
  project.write('src/Apart.tsx', component('Apart', 'mended: string'));
  await textOf('tests/Apart.test.tsx').toContain('mended=');
  expect(running.children()).toEqual(compilers);

  process.kill(compilers[0], 'SIGKILL');
  project.write('src/Apart.tsx', component('Apart', 'revived: string'));
  await textOf('tests/Apart.test.tsx').toContain('revived=');
  const successors = running.children();
  running.child.kill('SIGINT');
  await running.ended;
  await soon(() => stillRunning(successors)).toEqual([]);
  await reportOf(project, [GLOB, '--check']);
});

test('sees files come and go, and follows the config, the tsconfig and Prettier', async () => {
  const tsconfig = (target: string) =>
    JSON.stringify({ compilerOptions: { jsx: 'react-jsx', paths: { '@tone': [target] } } });
  const { project, running, textOf } = await watching({
    'tsconfig.json': tsconfig('./src/a.ts'),
    'src/a.ts': tone('a'),
    'src/b.ts': tone('b'),
    'src/Badge.tsx': badge('@tone'),
  });
  project.write('tsconfig.json', tsconfig('./src/b.ts'));
  await textOf('tests/Badge.test.tsx').toContain('tone="b"');

  project.write('.prettierrc', '{ "singleQuote": true }');
  project.write('src/new/deep/Added.tsx', component('Added'));
  await textOf('tests/new/deep/Added.test.tsx').toContain("describe('Added'");
  project.remove('src/new');
  await textOf('tests/new/deep/Added.test.tsx').toBe(false);
  expect(project.exists('.snappify/src/new/deep/Added.tsx.json')).toBe(true);
  project.write('src/new/deep/Added.tsx', '');
  await soon(() => running.stdout).toContain('Added.tsx: it defines and exports no component');
  expect(project.exists('.snappify/src/new/deep/Added.tsx.json')).toBe(true);
  project.write('src/new/deep/Added.tsx', component('Added', 'back: string'));
  await textOf('tests/new/deep/Added.test.tsx').toContain('back=');

  project.write('snappify.config.ts', 'export default { testRoot: "x" };');
  await soon(() => running.stderr).toContain('snappify.config.ts:1');
  project.write('snappify.config.ts', 'export default { testsRoot: "checks" };');
  await textOf('checks/Badge.test.tsx').toContain('tone="b"');
});

test('with --json, prints a whole report on one line for each pass that brings news', async () => {
  const project = createProject({ 'src/A.tsx': component('A'), 'src/B.tsx': component('B') });
  const running = start(project, [GLOB, '--watch', '--json']);
  const reports = () =>
    running.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => statusesOf(JSON.parse(line)));
  await soon(reports).toHaveLength(1);
  project.write('src/.draft', component('B', 'count: number'));
  fs.renameSync(project.at('src/.draft'), project.at('src/B.tsx'));
  await soon(reports).toEqual([
    { 'src/A.tsx': 'created', 'src/B.tsx': 'created' },
    { 'src/A.tsx': 'unchanged', 'src/B.tsx': 'updated' },
  ]);
});

test('ends at once on wrong usage', async () => {
  const { status, output } = await createProject({}).snappify([GLOB, '--watch']);
  expect([status, output]).toEqual([2, expect.stringContaining('No file matches')]);
});
