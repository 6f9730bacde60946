import fs from 'node:fs';
import http from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../src/visual/browser/server.ts';
import { createFolder } from '../support/folder.ts';

test('the server offers its folders, and nothing outside the project or hidden', async () => {
  const { at } = createFolder({
    'outside.txt': 'outside',
    'app/source.txt': 'not in a served folder',
    'app/public/a b.txt': 'served',
    'app/public/.env': 'hidden',
  });
  fs.symlinkSync(at('outside.txt'), at('app/public/link.txt'));
  const server = await startServer({
    root: at('app'),
    folders: [at('app/public')],
    files: new Map([['/page.html', 'page']]),
  });
  onTestFinished(() => server.close());
  const get = (path, host = 'localhost') =>
    new Promise((resolve, reject) => {
      const options = { host: '127.0.0.1', port: server.port, path, headers: { host } };
      http.get(options, (response) => resolve(response.resume().statusCode)).on('error', reject);
    });

  expect(await get('/page.html')).toBe(200);
  expect(await get('/a%20b.txt?v=1')).toBe(200);
  for (const path of ['/link.txt', '/.env', '/..%2Fsource.txt', '/../../outside.txt', '/']) {
    expect(await get(path), path).toBe(404);
  }
  expect(await get('/%E0%A4%A')).toBe(400);
  expect(await get('/page.html', `127.0.0.1:${server.port}`)).toBe(403);
});
