import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { browserProgram } from '../../src/visual/browser/launch.ts';
import { createProject, run } from '../support/project.ts';
import { configOf, visual } from './support.ts';

const HOSTILE = '</script><script>document.title = "ran"</script>';
const cardCss = (color, narrowColor) => `
  .card { width: 80px; height: 40px; background: ${color}; overflow: hidden }
  @media (max-width: 400px) { .card { background: ${narrowColor} } }`;
const config = (cases) =>
  configOf(`{
    components: { Card: { cases: ${JSON.stringify(cases)} } },
    visual: { viewports: { phone: { width: 320, height: 400 }, wide: { width: 800, height: 400 } } },
  }`);

// These tests follow one project from its first pictures on, so they run in order.
const project = createProject({
  ...config({ [HOSTILE]: { props: { label: HOSTILE }, checks: { checkSelector: '.card' } } }),
  'src/Card.tsx': `import './card.css';
    export const Card = ({ label }: { label: 'label' }) => <div className="card">{label}</div>;`,
  'src/card.css': cardCss('red', 'blue'),
  'src/Rule.tsx': 'export const Rule = () => <hr />;',
});
const baselines = () =>
  fs
    .readdirSync(project.at('tests/__pictures__'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.png') && !file.startsWith('report'));

test('pictures without a baseline fail until they are approved, shard by shard', async () => {
  const { status, output } = await project.snappify(['visual', 'src/**/*.tsx']);
  expect(output).toContain('6 without a baseline');
  expect(output).toContain("To approve: npx --no-install snappify visual 'src/**/*.tsx' --update");
  expect(output).toContain(project.at('tests/__pictures__/report/index.html'));
  expect(status).toBe(1);
  expect(baselines()).toEqual([]);

  const shards = await Promise.all(
    ['1/2', '2/2'].map((shard) => visual(project, ['--update', `--shard=${shard}`])),
  );
  expect(shards.map((shard) => [shard.status, shard.having('approved').length])).toEqual([
    [0, 4],
    [0, 2],
  ]);
  expect(baselines()).toHaveLength(6);
});

test('a change inside a media query is caught at that viewport only', async () => {
  project.write('src/card.css', cardCss('red', 'navy'));
  const [system] = baselines()[0].split('/');
  project.write(`tests/__pictures__/${system}/browser-version.txt`, '100\n');
  const { status, having, notices } = await visual(project);
  expect(notices).toEqual([expect.stringMatching(/were approved with \w+ 100, and this is/)]);
  expect(having('changed')).toEqual([
    'Card: required props only, phone',
    `Card: ${HOSTILE}, phone`,
  ]);
  expect(having('same')).toHaveLength(4);
  expect(status).toBe(1);
});

test('a change to CSS alone is caught, shown in the report, and approved from there', async () => {
  project.write('src/card.css', cardCss('#f40000', 'blue'));
  const { report, having } = await visual(project);
  expect(having('changed')).toEqual(['Card: required props only, wide', `Card: ${HOSTILE}, wide`]);

  const browser = await (
    await browserProgram(project.root, process.env.SNAPPIFY_BROWSER)
  ).launch(0);
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 340, height: 700 } });
  const errors = [];
  page.on('console', (message) => errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(pathToFileURL(report).href);

  const first = page.locator('article').first();
  expect(await first.locator('h3').textContent()).toContain('changed Card: required props only');
  const captions = await first.locator('figcaption').allTextContents();
  expect(captions).toEqual(['Before', 'After', 'Difference', 'Before | after']);
  const widthOf = async (image) => (await image.decode(), image.naturalWidth);
  expect(await first.locator('img').first().evaluate(widthOf)).toBeGreaterThan(80);
  await first.getByRole('slider').press('Home');
  const clip = await first.locator('.over').evaluate((layer) => getComputedStyle(layer).clipPath);
  expect(clip).toContain('100%');
  const command = await first.locator('.command code').textContent();

  await page.keyboard.type('/script');
  const found = page.locator('#gallery article:visible');
  expect(await found.locator('h4').textContent()).toContain(HOSTILE);
  expect(await found.locator('pre').textContent()).toContain('<Card label={"</script><script>');
  expect(await found.textContent()).toContain('Passed: checkSelector');
  expect(await page.locator('script').count()).toBe(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect(errors).toEqual([]);

  const local = command.replace(
    'npx --no-install snappify',
    'node node_modules/snappify/bin/snappify.js',
  );
  expect((await run(project.root, 'sh', ['-c', local])).output).toContain('Pictures: 1 approved.');
  expect((await visual(project)).having('changed')).toEqual([`Card: ${HOSTILE}, wide`]);
});

test('an update removes baselines whose case is gone, but not those of a broken file', async () => {
  project.write('snappify.config.tsx', config({})['snappify.config.tsx']);
  project.write('src/Rule.tsx', "import './absent.css'; export const Rule = () => <hr />;");
  const { obsolete, failures, status } = await visual(project, ['--update']);
  expect(obsolete).toHaveLength(2);
  expect(failures).toEqual([
    { source: 'src/Rule.tsx', message: expect.stringContaining('absent.css') },
  ]);
  expect(status).toBe(1);
  expect(baselines()).toHaveLength(4);

  project.remove('src/Rule.tsx');
  expect((await visual(project, ['--update'])).status).toBe(0);
  expect(baselines()).toHaveLength(2);
});

test("another system's baselines get an explanation, not a list", async () => {
  const [system] = baselines()[0].split('/');
  fs.renameSync(
    project.at(`tests/__pictures__/${system}`),
    project.at('tests/__pictures__/edge-win32'),
  );
  const { status, output } = await project.snappify(['visual', 'src/Card.tsx']);
  expect(output).toContain(`There are baselines from edge-win32, but this is ${system}`);
  expect(output).not.toContain('required props only');
  expect(status).toBe(1);
});
