import fs from 'node:fs';
import path from 'node:path';
import { preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { browserProgram } from '../../src/visual/browser/launch.ts';
import { checkout, createProject, run } from '../support/project.ts';
import { storybook } from '../support/storybook.ts';
import { expectQuietPass } from '../support/suites.ts';

const project = createProject({ 'jest.config.cjs': null }, storybook());
fs.cpSync(path.join(checkout, 'examples/storybook'), project.root, {
  recursive: true,
  filter: (file) => !/node_modules|storybook-static/.test(path.basename(file)),
});
project.write(
  'src/Wrong.tsx',
  `import { createPortal } from 'react-dom';
  export const Wrong = () => createPortal(<button>Name</button>, document.body);`,
);
project.write(
  'src/Wrong.fixture.tsx',
  `import type { NamedCase } from 'snappify';
  export const cases = {
    portal: { play: ({ screen }) => screen.getByText('Name'), checks: { checkSelector: 'button' } },
    failing: { checks: { checkSvg: true } },
  } satisfies Record<string, NamedCase>;`,
);

project.write(
  'src/Page.tsx',
  'export const Page = async () => <h1>{await Promise.resolve(1)}</h1>;',
);

beforeAll(async () => {
  const { status, output } = await project.snappify(['stories', 'src/**/*.tsx']);
  expect(status, output).toBe(0);
});

test('the written stories type-check', async () => {
  expect(await project.tsc()).toMatchObject({ status: 0, output: '' });
});

test('tests pass on the cases, the written stories and the hand-written story', async () => {
  const written = await project.snappify([
    'src/*.tsx',
    'src/*.stories.tsx',
    '--ignore=src/{Wrong,Page}*',
  ]);
  expect(written.status, written.output).toBe(0);
  expectQuietPass(await project.vitest());
  const stored = project.read('tests/__snapshots__/Checkout.stories.test.tsx.snap');
  for (const part of ['font-family: sans-serif', 'Tea: €4.50', 'value="WINTER"'])
    expect(stored).toContain(part);
  expect(project.read('tests/__snapshots__/Cart.stories.test.tsx.snap')).toContain(
    'value="SPRING"',
  );
});

test(
  'Storybook builds, and a browser opens each story with no error but the planted one',
  { tags: 'wide' },
  async () => {
    const { bin } = JSON.parse(
      fs.readFileSync(project.installed('storybook/package.json'), 'utf8'),
    );
    const command = [
      project.installed(`storybook/${bin.storybook ?? bin}`),
      'build',
      '--test',
      '--disable-telemetry',
    ];
    const built = await run(project.root, process.execPath, command);
    expect(built.status, built.output).toBe(0);

    const server = await preview({
      configFile: false,
      root: project.root,
      build: { outDir: 'storybook-static' },
      preview: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    const address = new URL(server.resolvedUrls!.local[0]);
    const browser = await (await browserProgram(checkout)).launch(Number(address.port));
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors: string[] = [];
    let current = '';
    page.on('pageerror', (error) => errors.push(`${current}: ${error.message}`));
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.location().url.endsWith('favicon.ico'))
        errors.push(`${current}: ${message.text()}`);
    });

    const ids = Object.keys(JSON.parse(project.read('storybook-static/index.json')).entries);
    expect(ids).toEqual(
      expect.arrayContaining(['barchart--a-week', 'cart--with-a-coupon', 'wrong--portal']),
    );
    for (current of ids) {
      await page.goto(`http://localhost/iframe.html?id=${current}`);
      await page.waitForFunction(
        "window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished'",
      );
      expect(await page.getAttribute('body', 'class'), current).toContain('sb-show-main');
      if (current.startsWith('page')) await page.waitForSelector('#storybook-root h1');
      if (current === 'cart--with-a-coupon')
        expect(await page.inputValue('#storybook-root input')).toBe('SPRING');
    }
    expect(errors).toEqual([
      expect.stringMatching(/^wrong--failing: .*checkSvg failed: expected an svg/),
    ]);
  },
);
