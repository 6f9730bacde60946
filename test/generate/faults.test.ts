import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject, run } from '../support/project.ts';
import {
  component,
  contentsOf,
  forget,
  GLOB,
  reportOf,
  soon,
  start,
  statusesOf,
  stillRunning,
} from '../support/cli.ts';

const sources = (props: string) =>
  Object.fromEntries(
    Array.from({ length: 30 }, (_, at) => [`src/C${at}.tsx`, component(`C${at}`, props)]),
  );

/** A project whose next run must rewrite every file, with what the files hold before and after. */
async function outdatedProject() {
  const project = createProject(sources('label: string'));
  await reportOf(project);
  const before = contentsOf(project);
  const writeAll = (files) =>
    Object.entries(files).forEach(([file, text]) => project.write(file, text));
  writeAll(sources('label: string; isOpen?: boolean; tags: string[]'));
  await reportOf(project);
  const after = contentsOf(project);
  const reset = () => (forget(project), writeAll(before));
  const expectWhole = () => {
    for (const file in after) expect([before[file], after[file]]).toContain(project.read(file));
  };
  return { project, after, reset, expectWhole };
}

test('files stay whole when a run is killed, loses its compiler, is run twice, or runs out of room', async () => {
  const { project, after, reset, expectWhole } = await outdatedProject();
  const hasWritten = (file: string) => project.read(file) === after[file];

  for (const moment of [undefined, '.snappify/src/C1.tsx.json', 'tests/C10.test.tsx']) {
    reset();
    const running = start(project, [GLOB]);
    await soon(running.children).toHaveLength(1);
    const compilers = running.children();
    if (moment) await soon(() => hasWritten(moment)).toBe(true);
    running.child.kill('SIGKILL');
    await soon(() => stillRunning(compilers)).toEqual([]);
    expectWhole();
  }
  await reportOf(project);
  expect(contentsOf(project)).toEqual(after);

  reset();
  const bereaved = start(project, [GLOB]);
  await soon(bereaved.children).toHaveLength(1);
  process.kill(bereaved.children()[0], 'SIGKILL');
  expect(await bereaved.ended, bereaved.stdout + bereaved.stderr).toBe(0);
  expect(contentsOf(project)).toEqual(after);

  reset();
  await Promise.all([reportOf(project), reportOf(project)]);
  expect(contentsOf(project)).toEqual(after);

  // A limit on file size cuts a write short, as a full disk does.
  reset();
  const limited = 'ulimit -f 1; exec "$0" node_modules/snappify/bin/snappify.js src';
  const { status, stdout } = await run(project.root, 'sh', ['-c', limited, process.execPath]);
  expect([status, stdout]).toEqual([1, expect.stringContaining('could not be written')]);
  expectWhole();
  expect(Object.keys(contentsOf(project))).toEqual(Object.keys(after));
});

test('a read-only folder fails its own files, and no others', async () => {
  const project = createProject({
    'src/locked/A.tsx': component('A'),
    'src/B.tsx': component('B'),
  });
  fs.mkdirSync(project.at('tests/locked'), { recursive: true });
  for (const folder of ['../..', '.', 'tests']) fs.chmodSync(project.at(folder), 0o777);
  fs.chmodSync(project.at('tests/locked'), 0o555);
  // Permissions do not bind root.
  const options = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const running = start(project, [GLOB], options);
  expect(await running.ended, running.stderr).toBe(1);
  expect(running.stdout).toMatch(/A\.test\.tsx {2}It could not be written: permission is denied/);
  expect(Object.keys(contentsOf(project, ['tests']))).toEqual(['tests/B.test.tsx']);
});

describe('paths', () => {
  test('nothing is written through a link or a ".." that leads outside', async () => {
    const project = createProject({
      '../elsewhere/Far.tsx': component('Far'),
      'src/linked/A.tsx': component('A'),
      'src/stored/B.tsx': component('B'),
      'src/C.tsx': component('C'),
      'tests/.keep': '',
      '.snappify/src/.keep': '',
    });
    for (const [link, target] of [
      ['tests/linked', ''],
      ['.snappify/src/stored', ''],
      ['tests/C.test.tsx', 'new.tsx'],
      ['src/far', ''],
    ])
      fs.symlinkSync(project.at(`../elsewhere/${target}`), project.at(link));
    const { files } = await reportOf(project, [GLOB, 'src/far/*.tsx', '../elsewhere/Far.tsx'], 1);
    expect(files.map(({ error }) => error)).toEqual(
      Array(4).fill(expect.stringContaining('outside')),
    );
    expect(fs.readdirSync(project.at('../elsewhere'))).toEqual(['Far.tsx']);
  });

  test('a test follows its source to a new name that the old one still leads to', async () => {
    const project = createProject({ 'lib/Card.tsx': component('Card'), 'src/.keep': '' });
    await reportOf(project, ['lib']);
    fs.renameSync(project.at('lib/Card.tsx'), project.at('src/Card.tsx'));
    fs.symlinkSync('../src/Card.tsx', project.at('lib/Card.tsx'));
    expect(statusesOf(await reportOf(project, ['src']))).toEqual({ 'src/Card.tsx': 'updated' });
  });

  test('two sources that map to one test are reported, also by letter case alone', async () => {
    const project = createProject({
      'src/Card.tsx': component('Card'),
      'lib/Card.tsx': component('Card'),
      'lib/Tag.tsx': component('Tag'),
      'src/tag.tsx': component('Tag'),
    });
    for (const isFirst of [true, false]) {
      const report = await reportOf(project, ['lib', 'src'], 1);
      expect(statusesOf(report)).toEqual({
        'lib/Card.tsx': isFirst ? 'created' : 'unchanged',
        'lib/Tag.tsx': isFirst ? 'created' : 'unchanged',
        'src/Card.tsx': 'failed',
        'src/tag.tsx': 'failed',
      });
      expect(report.of['src/tag.tsx'].error).toContain('as lib/Tag.tsx is');
    }
    expect((await reportOf(project, ['src/Card.tsx'], 1)).files[0].error).toContain('lib/Card.tsx');
  });
});
