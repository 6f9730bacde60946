import path from 'node:path';
import { expect, test } from 'vitest';
import { MARKED_SOURCES } from '../../../src/tune/messages.ts';
import { createFolder } from '../../support/folder.ts';
import { checkout, run } from '../../support/project.ts';

test('a sign of life passes by the stream that a reporter has wrapped', async () => {
  const { root } = createFolder({
    'marked.json': '{}',
    'runner.cjs': `process.stdout.write = () => { throw new Error('the reporter ran inside a read'); };
      setTimeout(() => require('node:fs').readFileSync('marked.json'), 1100);`,
  });
  const preload = path.join(checkout, 'dist/cjs/entries/probe-preload.js');
  const args = ['--require', preload, 'runner.cjs'];
  expect(
    await run(root, process.execPath, args, { [MARKED_SOURCES]: 'marked.json' }),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('\0'),
  });
});
