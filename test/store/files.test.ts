import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findOwnedFiles, syncOwnedFile } from '../../src/store/owned-file.ts';
import { stamp } from '../../src/store/ownership.ts';
import { readText } from '../../src/store/read-text.ts';
import { removeFile, writeFile } from '../../src/store/write-file.ts';
import { createFolder } from '../support/folder.ts';
import { run } from '../support/project.ts';

const built = new URL('../../dist/esm/store/write-file.js', import.meta.url).href;
const nodeArgs = (code) => [
  '--input-type=module',
  '-e',
  `import fs from 'node:fs'; import { writeFile, removeFile } from '${built}'; ${code}`,
];
const runScript = (root, code) => run(root, process.execPath, nodeArgs(code));

describe('readText', () => {
  const text = 'é 😀\r\n';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 with no BOM', Buffer.from(text, 'utf16le')],
  ])('decodes %s', (_name, bytes) => {
    expect(readText(createFolder({ a: bytes }).at('a'))).toBe(text);
  });

  test('tells an absent file from one that cannot be read', () => {
    const { at } = createFolder({ 'a/b': '' });
    expect(readText(at('a/b/c'))).toBeUndefined();
    expect(() => readText(at('a'))).toThrow('it is a folder');
  });
});

describe('writeFile and removeFile', () => {
  test('make folders, keep the mode, and prune up to the folder', () => {
    const { at, read, list } = createFolder();
    writeFile(at('out'), at('out/a/b/c'), 'one');
    fs.chmodSync(at('out/a/b/c'), 0o600);
    writeFile(at('out'), at('out/a/b/c'), Buffer.from('two'));
    expect([read('out/a/b/c'), fs.statSync(at('out/a/b/c')).mode & 0o777]).toEqual(['two', 0o600]);
    removeFile(at('out'), at('out/a/b/c'));
    removeFile(at('out'), at('out/a/b/c'));
    expect(list()).toEqual(['out']);
  });

  test.each(['out/../outer/kept', 'outer/kept', 'out/folder/new/a', 'out/file', 'out/dangling'])(
    'refuse %s, which leads outside',
    (target) => {
      const { root, at, read, list } = createFolder({ 'outer/kept': 'kept', 'out/a': '' });
      fs.symlinkSync('../outer', at('out/folder'));
      fs.symlinkSync('../outer/kept', at('out/file'));
      fs.symlinkSync('../outer/absent', at('out/dangling'));
      expect(() => writeFile(at('out'), `${root}/${target}`, 'new')).toThrow('outside');
      expect(() => removeFile(at('out'), `${root}/${target}`)).toThrow('outside');
      expect([list('outer'), read('outer/kept')]).toEqual([['kept'], 'kept']);
    },
  );

  test('a write that runs out of room half way leaves the old file', async () => {
    const { root, read, list } = createFolder({ a: 'old' });
    const node = [process.execPath, ...nodeArgs(`writeFile('.', 'a', 'x'.repeat(1e5))`)];
    const { output } = await run(root, 'sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...node]);
    expect(output).toContain('It could not be written: it is larger than the system allows');
    expect([list(), read('a')]).toEqual([['a'], 'old']);
  });

  test('a read-only folder gets a cause and a remedy', async () => {
    const { root, read } = createFolder({ a: 'old' });
    fs.chmodSync(root, 0o555);
    const dropRoot = 'if (process.getuid() === 0) process.setuid(65534);';
    const { output } = await runScript(root, `${dropRoot} writeFile('.', 'a', 'new')`);
    fs.chmodSync(root, 0o755);
    expect(output).toMatch(/permission is denied\.\s+Check the permissions/);
    expect(read('a')).toBe('old');
  });

  test('what a killed run leaves is no test, and the next write sweeps it', async () => {
    const { root, at, read, list } = createFolder({ 'a.test.js': 'old' });
    const dieAtRename = `fs.renameSync = () => process.kill(process.pid, 'SIGKILL');`;
    await runScript(root, `${dieAtRename} writeFile('.', 'a.test.js', 'new')`);
    expect(list()).toEqual([expect.stringMatching(/^\.snappify-[\w-]+\.tmp$/), 'a.test.js']);
    expect(read('a.test.js')).toBe('old');
    writeFile(root, at('a.test.js'), 'new');
    expect(list()).toEqual(['a.test.js']);
  });

  test('two runs at once both finish, and see only whole files', async () => {
    const { root, list } = createFolder();
    const churn = (letter) => `for (let i = 0; i < 300; i++) {
      writeFile('.', 'shared', '${letter}'.repeat(50000));
      if (!/^(a{50000}|b{50000})$/.test(fs.readFileSync('shared', 'utf8'))) throw new Error('torn');
      writeFile('.', 'deep/er/${letter}', '');
      removeFile('.', 'deep/er/${letter}');
    }`;
    const results = await Promise.all(['a', 'b'].map((letter) => runScript(root, churn(letter))));
    expect(results.map(({ output }) => output)).toEqual(['', '']);
    expect(list()).toContain('shared');
  });
});

describe('owned files', () => {
  const text = stamp(`run('a');\n`, 'src/A.tsx');
  const older = stamp(`run('b');\n`, 'src/A.tsx');

  test.each([
    ['an absent file', undefined, false, 'created'],
    ['the same text', text, false, 'unchanged'],
    ['a reformatted file', text.replace(`'a');`, '"a")'), true, 'unchanged'],
    ['older output', older, false, 'updated'],
    ['output for another source', stamp(`run('a');\n`, 'src/A.jsx'), false, 'updated'],
    ['an edited file', `${older}mine();`, false, 'edited'],
    ['an edited file, by force', `${older}mine();`, true, 'updated'],
    ['a hand-written file, by force', 'mine();', true, 'foreign'],
  ])('syncing over %s', (_name, existing, force, result) => {
    const { root, at } = createFolder(existing === undefined ? {} : { 'a.tsx': existing });
    const request = { folder: root, path: at('a.tsx'), text, force };
    expect(syncOwnedFile({ ...request, dryRun: true })).toBe(result);
    expect(readText(request.path)).toBe(existing);
    expect(syncOwnedFile(request)).toBe(result);
    expect(readText(request.path)).toBe(/created|updated/.test(result) ? text : existing);
  });

  test('are found without entering node_modules or following links', () => {
    const { at } = createFolder({
      'tests/a/A.test.tsx': text,
      'tests/B.test.jsx': `${text}mine();`,
      'tests/C.test.tsx': 'mine();',
      'tests/node_modules/D.test.tsx': text,
      'outer/E.test.tsx': text,
    });
    fs.symlinkSync('../outer', at('tests/link'));
    expect(findOwnedFiles(at('tests'))).toEqual([
      { path: at('tests/B.test.jsx'), source: 'src/A.tsx', state: 'edited' },
      { path: at('tests/a/A.test.tsx'), source: 'src/A.tsx', state: 'untouched' },
    ]);
    expect(findOwnedFiles(at('absent'))).toEqual([]);
  });
});
