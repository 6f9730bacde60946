import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { browserProgram } from '../../src/visual/browser/launch.ts';
import { CasePage } from '../../src/visual/capture/case-page.ts';
import { PagePool } from '../../src/visual/capture/page-pool.ts';
import { checkout, createProject } from '../support/project.ts';
import { configOf, visual } from './support.ts';

test('each fault costs one case, and requests to another server are blocked', async () => {
  let connections = 0;
  const server = http.createServer((_, response) => response.end());
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const other = `127.0.0.1:${server.address().port}`;
  const project = createProject({
    ...configOf(`{
      components: { Checked: { cases: { wrong: { checks: { checkSelector: 'table' } } } } },
      visual: { timeout: 6000 },
    }`),
    'src/Unloadable.tsx':
      "if (window) throw new Error('no licence key'); export const A = () => <p />;",
    'src/Unparsable.tsx': 'export const B = () => <p;',
    'src/all.tsx': `
      import { useEffect } from 'react';
      export function Caller() {
        useEffect(() => {
          void fetch('http://${other}/data');
          new WebSocket('ws://${other}/socket');
        }, []);
        return <><img src="http://${other}/photo.png" /><img src="/absent.png" /></>;
      }
      export const Checked = () => <p>text</p>;
      export function Hanging() { while (window) {} return <p />; }
      export function Litterer() {
        useEffect(() => void (document.body.style.background = '#ff0000'), []);
        return <p>text</p>;
      }
      export const Sound = () => <p>text</p>;
      export function Throwing() { if (window) throw new Error('no store'); return <p />; }`,
  });
  const { status, of, pixels, having, failures } = await visual(project, ['--update']);

  expect(status).toBe(1);
  expect(failures).toEqual([
    { source: 'src/Unparsable.tsx', message: expect.stringContaining('src/Unparsable.tsx:1') },
    { source: 'src/Unloadable.tsx', message: 'It could not be loaded: no licence key' },
  ]);
  expect(having('failed')).toHaveLength(3);
  expect(having('approved')).toHaveLength(4);
  expect(of('Hanging').error).toContain('more than 6000 ms');
  expect(of('Throwing').error).toBe('It threw: no store');
  expect(of('wrong').checks[0].failure).toContain('table');
  expect(pixels(of('Litterer'), '#ff0000')).toBeGreaterThan(0);
  expect(pixels(of('Sound'), '#ff0000')).toBe(0);
  expect(of('Caller')).toMatchObject({
    blocked: [`http://${other}/data`, `http://${other}/photo.png`, `ws://${other}/socket`],
    notFound: ['/absent.png'],
  });
  expect(connections).toBe(0);
});

test('a page or a browser that dies is replaced', async () => {
  const program = await browserProgram(checkout, process.env.SNAPPIFY_BROWSER);
  const pool = new PagePool(program, 0, {}, async () => {});
  onTestFinished(() => pool.close());
  const casePage = new CasePage(pool);
  const crashPage = async (page) => {
    const session = await page.context().newCDPSession(page);
    session.send('Page.crash').catch(() => {});
  };
  for (const kill of [crashPage, (page) => page.context().browser().close()]) {
    await casePage.prepare();
    const { page } = casePage.tab;
    const work = () => Promise.all([page.evaluate(() => new Promise(() => {})), kill(page)]);
    await expect(casePage.limited(work)).rejects.toThrow('The page crashed.');
    await casePage.prepare();
    expect(await casePage.limited(() => casePage.tab.page.evaluate(() => 1 + 1))).toBe(2);
  }
});

test('Ctrl-C leaves no browser running', async () => {
  const project = createProject({
    'src/Hanging.tsx': 'export function Hanging() { while (window) {} return <p />; }',
  });
  const temporary = project.at('tmp');
  fs.mkdirSync(temporary);
  const child = spawn(
    process.execPath,
    ['node_modules/snappify/bin/snappify.js', 'visual', 'src'],
    {
      cwd: project.root,
      env: { ...process.env, TMPDIR: temporary },
    },
  );
  onTestFinished(() => void child.kill());
  // Each of the browser's processes names its profile, which is in TMPDIR.
  const browsers = () =>
    execFileSync('ps', ['-eww', '-o', 'args'], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.includes(temporary));
  await expect.poll(() => browsers().join(), { timeout: 60_000 }).toContain('--type=renderer');
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(130);
  await expect.poll(browsers, { timeout: 10_000 }).toEqual([]);
});

test('wrong usage exits with 2 and says what to do', async () => {
  const project = createProject({ 'src/A.tsx': 'export const A = () => <p />;' });
  const refusal = async (...args) => {
    const { status, output } = await project.snappify(['visual', 'src', ...args]);
    expect(status).toBe(2);
    return output;
  };
  expect(await refusal('--shard=3/2')).toContain('with i from 1 to n');
  expect(await refusal('--browser=absent')).toContain('npx playwright-core install chromium');
  expect(await refusal('--filter=absent')).toContain('No picture matches --filter=absent');

  const shared = project.at('../../node_modules');
  fs.unlinkSync(shared);
  fs.mkdirSync(shared);
  for (const name of fs.readdirSync(`${checkout}/node_modules`)) {
    if (name === 'vite' || name === 'playwright-core') continue;
    fs.symlinkSync(`${checkout}/node_modules/${name}`, `${shared}/${name}`);
  }
  expect(await refusal()).toContain('npm install --save-dev vite playwright-core');
});
