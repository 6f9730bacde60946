import fs from 'node:fs';
import { format as prettier } from 'prettier';
import { expect, onTestFinished, test } from 'vitest';
import { createFolder } from '../support/folder.ts';

// The worker thread can load only built code.
const built = new URL('../../dist/esm/generate/write/format.js', import.meta.url).href;
const { createFormatter } = await import(built);

function setUp(files = {}) {
  const { root, at } = createFolder(files);
  const notices = [];
  const formatter = createFormatter(root, (notice) => notices.push(notice));
  onTestFinished(() => formatter.close());
  return { at, notices, formatter, format: (text, file) => formatter.format(text, at(file)) };
}

test('follows .prettierrc, its overrides and .editorconfig for each path', async () => {
  const { format } = setUp({
    '.editorconfig': '[*]\nindent_style = tab\n',
    '.prettierrc': {
      semi: false,
      requirePragma: true,
      overrides: [{ files: 'tests/**', options: { singleQuote: true } }],
    },
  });
  const texts = ['tests/a.tsx', 'src/a.jsx'].map((file) => format('if (a) { b("c"); }', file));
  expect(await Promise.all(texts)).toEqual(["if (a) {\n\tb('c')\n}\n", 'if (a) {\n\tb("c")\n}\n']);
});

test("gives the text of Prettier's own choice of parser, and survives bad code", async () => {
  const { format, formatter } = setUp();
  const text = `test('a',async()=>{render(<A b={{'c-d':1,'e':2n,3:'f' as P<typeof A,'b'>}}>g</A>)})`;
  await expect(format('(', 'a.tsx')).rejects.toThrow('Prettier could not format it');
  expect(await format(text, 'a.tsx')).toBe(await prettier(text, { filepath: 'a.tsx' }));
  await formatter.close();
  await expect(format(text, 'a.tsx')).rejects.toThrow('its thread has ended');
});

test('uses the plugins that load, and reports the others once', async () => {
  const { format, notices } = setUp({
    '.prettierrc': { plugins: ['absent-plugin', 'no-semicolons'] },
    'node_modules/no-semicolons/index.js': `exports.parsers = { babel: {
      astFormat: 'text', parse: () => ({}), locStart: () => 0, locEnd: () => 0 } };
      exports.printers = { text: { print: (_, { originalText }) => originalText.replace(';', '') } };`,
  });
  expect([await format('a;', 'a.jsx'), await format('b;', 'b.jsx')]).toEqual(['a', 'b']);
  expect(notices).toEqual([expect.stringContaining('absent-plugin was left out')]);
});

test('reports a config that does not load', async () => {
  const { format, notices } = setUp({ '.prettierrc.json': '{' });
  expect(await format('a', 'a.tsx')).toBe('a;\n');
  expect(notices).toEqual([expect.stringContaining('.prettierrc.json')]);
});

test('works while the calling thread is blocked', async () => {
  const { at, format } = setUp({
    'prettier.config.cjs': `require('fs').writeFileSync(__dirname + '/reached', '');`,
  });
  const formatted = format('a', 'a.tsx');
  const cell = new Int32Array(new SharedArrayBuffer(4));
  for (let i = 0; i < 3000 && !fs.existsSync(at('reached')); i++) Atomics.wait(cell, 0, 0, 20);
  expect(fs.existsSync(at('reached'))).toBe(true);
  expect(await formatted).toBe('a;\n');
});
