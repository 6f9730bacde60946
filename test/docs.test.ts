import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { CONFIG_KEYS } from '../src/config/config.ts';
import { COMPONENT_KEYS } from '../src/config/layers.ts';
import { answer } from '../src/runtime/data/answer.ts';
import { parseCases } from '../src/store/case-format/parse-cases.ts';
import { APP_LIBRARIES } from './support/app-libraries.ts';
import { filesIn } from './support/files-in.ts';
import { checkout, commitAll, createProject, run } from './support/project.ts';
import { storybook } from './support/storybook.ts';

const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(checkout, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The text of a page, or with `page#Heading` of one of its sections. */
function textOf(name) {
  const [page, heading] = name.split('#');
  const text = fs.readFileSync(path.join(checkout, page), 'utf8');
  return heading ? text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`))! : text;
}

/** A code block that opens with a comment naming a file is that file. */
const filesOf = (page) =>
  Object.fromEntries(
    [...textOf(page).matchAll(/^```[jt]sx?\n\/\/ (\S+\.[cm]?[jt]sx?)\n(.*?)^```/gms)].map(
      ([, file, code]) => [file, code],
    ),
  );

/** The first block that opens so, and is no file. */
const blockOf = (page, opening) =>
  textOf(page)
    .split(/^```\w*\n/m)
    .find((block) => block.startsWith(opening));
/** What a page shows each run of this command to print. */
const outputsOf = (page, command) =>
  Array.from(
    textOf(page).matchAll(new RegExp(`^\\$ npx .*snappify ${command}.*\n([^]*?)^\`\`\``, 'gm')),
    ([, output]) => output,
  );
const flat = (text) => text.replace(/\s+/g, ' ').trim();
const withoutHeader = (text) => text.replace(/^.*\n/, '');
const PRETTIER = { '.prettierrc': textOf('.prettierrc.json') };
const PASSED = { status: 0 };

/** The examples that need other packages run under Vitest. */
const withLibraries = (files, settings = {}) =>
  createProject(
    {
      ...files,
      'package.json': JSON.stringify({ type: 'module', devDependencies: { vitest: '*' } }),
      'jest.config.cjs': null,
      'vitest.config.js': `export default ${JSON.stringify({ test: { environment: 'jsdom', globals: true, ...settings } })}`,
    },
    { dependencies: APP_LIBRARIES },
  );

/** These have tests of their own below. */
const SPECIAL = /^README|\/(api|cli|learning|recipes|snapshots|storybook|tuning|tutorial|visual)\./;
const plain = pages.filter((page) => !SPECIAL.test(page) && Object.keys(filesOf(page)).length > 0);

test.each(pages)('all code in %s names its file, and so is run', (page) => {
  expect(textOf(page).match(/^```[jt]sx?$/gm) ?? []).toHaveLength(
    Object.keys(filesOf(page)).length,
  );
});

test.each(plain)('the examples in %s generate, type-check and pass', async (page) => {
  const project = createProject(filesOf(page));
  expect(await project.snappify(['src/**/*.{tsx,jsx,js}'])).toMatchObject(PASSED);
  expect((await project.tsc()).output).toBe('');
  expect(await project.jest()).toMatchObject(PASSED);
});

test('the tutorial and the README show what happens', async () => {
  const page = 'docs/tutorial.md';
  const { 'tests/Row.test.tsx': shown, 'src/Row.tsx': source } = filesOf(page);
  const project = createProject({ 'src/Row.tsx': source, ...PRETTIER });
  const printed = async (...args) => (await project.snappify(args)).output;
  const [bug, rename] = Array.from(
    textOf(page).matchAll(/^```diff\n-(.*)\n\+(.*)/gm),
    ([, before, after]) => source.replace(before, after),
  );
  const [ofBug, ofRename] = outputsOf(page, 'update');

  expect(await printed('init', 'src/Row.tsx', '--yes')).toContain(outputsOf(page, 'init')[0]);
  for (const part of [shown, filesOf('README.md')['tests/Row.test.tsx']])
    expect(flat(project.read('tests/Row.test.tsx'))).toContain(flat(part));
  expect(project.read('tests/__snapshots__/Row.test.tsx.snap')).toContain(
    blockOf(page, 'onDelete'),
  );
  await commitAll(project);

  project.write('src/Row.tsx', bug);
  expect(await printed('update')).toContain(ofBug);
  expect(await printed('diff')).toContain(outputsOf('README.md', 'diff')[0]);

  project.write('src/Row.tsx', rename);
  expect(await printed('update')).toContain(ofRename);
  const [accept] = /--accept=\w+/.exec(textOf(page))!;
  expect(await project.snappify(['update', accept])).toMatchObject(PASSED);
  expect(await project.jest(['--ci'])).toMatchObject(PASSED);
});

describe('the recipe for', () => {
  const recipe = (heading) => filesOf(`docs/recipes.md#${heading}`);
  async function snapshotsIn(project) {
    const { status, output } = await project.snappify(['src', '--run']);
    expect(status, output).toBe(0);
    return Object.values(filesIn(project.at('tests/__snapshots__'))).join('');
  }

  test.each([
    ['A signed-in user', 'Hello, Sample user'],
    ['A library that Snappify does not know', '€5.00'],
  ])('%s', async (heading, text) => {
    const project = createProject(recipe(heading));
    expect(await snapshotsIn(project)).toContain(text);
    expect((await project.tsc()).output).toBe('');
  });

  test('MSW', async () => {
    const project = withLibraries(recipe('MSW'), { setupFiles: ['./setup.ts'] });
    expect(await snapshotsIn(project)).toMatch(/From MSW[^]*<progress/);
  });

  test('Environment variables', async () => {
    const project = createProject(recipe('Environment variables'));
    expect(await snapshotsIn(project)).toContain('https://help-url.example.com');
    project.write('.env.test', blockOf('docs/recipes.md', 'HELP_URL'));
    expect((await project.jest()).output).toContain('https://example.com/help');
  });
});

test('the examples of functions type-check and pass', async () => {
  const { 'src/helpers.test.tsx': helpers, ...files } = filesOf('docs/api.md');
  const project = createProject(files);
  expect((await project.tsc()).output).toBe('');
  const { status, output } = await project.jest();
  expect(status, output).toBe(0);
  expect(await withLibraries({ 'src/helpers.test.tsx': helpers }).vitest()).toMatchObject(PASSED);
});

test('the snapshot and the failure are as shown', async () => {
  const page = 'docs/snapshots.md';
  const project = createProject({
    ...filesOf(page),
    'src/Total.test.tsx': `import { render } from 'snappify';
      const Total = () => { throw new Error('could not find react-redux context value'); };
      test('total', () => render(<Total label="label" />));`,
  });
  const { output } = await project.jest();
  expect(project.read('src/__snapshots__/Field.test.tsx.snap')).toContain(
    blockOf(page, '<DocumentFragment>'),
  );
  expect(flat(output)).toContain(flat(blockOf(page, 'Total threw')));
});

test('tuning learns the reply that is described, and the config comes before it', async () => {
  const { 'snappify.config.ts': config, ...files } = filesOf('docs/learning.md');
  const project = createProject(files);
  expect(await project.snappify(['src', '--tune', '--run'])).toMatchObject(PASSED);
  expect(project.read('tests/Stock.test.jsx')).toMatch(/level: "low"[^]*answer\.loading/);
  project.remove('tests');
  project.write('snappify.config.ts', config);
  expect(await project.snappify(['src', '--tune', '--refresh', '--run'])).toMatchObject(PASSED);
  expect(project.read('tests/__snapshots__/Stock.test.jsx.snap')).toContain('Chain');
  expect((await project.tsc()).output).toBe('');
});

test('tuning stores the interaction that is shown', async () => {
  const page = 'docs/tuning.md';
  const project = createProject(filesOf(page));
  expect(await project.snappify(['src/Remove.tsx', '--tune', '--run'])).toMatchObject(PASSED);
  expect(project.read('tests/__snapshots__/Remove.test.tsx.snap')).toContain(
    blockOf(page, 'step 1'),
  );
});

test.each(['explain', 'fuzz'])('%s prints what is shown', async (command) => {
  const page = 'docs/cli.md';
  const { output } = await createProject(filesOf(page)).snappify([command, 'src/Share.tsx']);
  expect(output).toContain(outputsOf(page, command)[0]);
});

test('the case file is one that Snappify reads', () => {
  const { Button } = parseCases(blockOf('docs/case-files.md', '{'), 'example.json');
  expect(Button.cases[1]).toMatchObject({ title: 'all props', surroundings: [{ id: 'Theme' }] });
});

test('the stories are written as shown, type-check, and pass as tests', async () => {
  const { 'src/Save.stories.tsx': shown, ...files } = filesOf('docs/storybook.md');
  const project = createProject({ ...files, ...PRETTIER }, storybook());
  expect(await project.snappify(['stories', 'src/**/*.tsx'])).toMatchObject(PASSED);
  expect(withoutHeader(project.read('src/Save.stories.tsx'))).toBe(shown);
  expect((await project.tsc()).output).toBe('');
  expect(await project.jest()).toMatchObject(PASSED);
  expect(project.read('tests/__snapshots__/Save.stories.test.tsx.snap')).toContain('Save as');
});

test('the settings for pictures are taken, and generateImage gives one', async () => {
  const project = createProject({
    ...filesOf('docs/visual.md'),
    'src/index.css': 'b { color: red }',
    'src/Bold.tsx': 'export const Bold = () => <b>bold</b>;',
  });
  const { status, stdout } = await project.snappify([
    'visual',
    'src/**/*.tsx',
    '--update',
    '--json',
  ]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).results.map(({ variant }) => variant)).toEqual([
    'phone',
    'phone.dark',
    'desktop',
    'desktop.dark',
  ]);
  expect((await project.tsc()).output).toBe('');
  expect(await project.jest()).toMatchObject(PASSED);
});

const anchorsIn = (page) =>
  Array.from(textOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links in %s lead to files and headings', (page) => {
  const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!fs.existsSync(path.join(checkout, target))) return true;
    return anchor !== '' && !anchorsIn(target).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the reference names every export, answer, config key and flag', async () => {
  const project = createProject({});
  const lacking = (text, names) => names.filter((name) => !new RegExp(`${name}\\b`).test(text));
  const script = "console.log(Object.keys(require('snappify')).join(' '))";
  const exported = (await run(project.root, process.execPath, ['-e', script])).stdout.split(/\s/);
  const answers = Object.keys(answer).map((name) => `answer.${name}`);
  expect(lacking(textOf('docs/api.md'), [...exported, ...answers])).toEqual([]);
  const keys = [...CONFIG_KEYS, ...COMPONENT_KEYS].map((key) => `\`${key}`);
  expect(lacking(textOf('docs/config.md'), keys)).toEqual([]);
  for (const command of [[], ['init']]) {
    const { output } = await project.snappify([...command, '--help']);
    const flags = output.match(/(?<=^ {2}(-\w, )?)--(?!help|version)[\w-]+/gm)!;
    expect(lacking(textOf('docs/cli.md') + textOf('docs/init.md'), flags)).toEqual([]);
  }
});

test("no advice can fetch the registry's unrelated package", () => {
  const texts = [
    ...['src', 'bin'].flatMap((folder) => Object.values(filesIn(path.join(checkout, folder)))),
    ...[...pages.filter((page) => !/(diff|show)\.md/.test(page)), 'SKILL.md'].map(textOf),
  ];
  const fetching =
    /\b(npx|bunx|pnpx|dlx|npm exec|(npm|pnpm|yarn|bun) (i|install|add))( +-(?!-no-install)[\w-]+)* +snappify(?![\w-]|@file).*/g;
  expect(texts.flatMap((text) => String(text).match(fetching) ?? [])).toEqual([]);
});

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

test('each message that the page of failures quotes is one that Snappify has', () => {
  const source = ['src', 'bin']
    .flatMap((folder) => Object.values(filesIn(path.join(checkout, folder))))
    .join('\n');
  const quoted = [...textOf('docs/troubleshooting.md').matchAll(/^\| `([^`]+)`/gm)];
  expect(quoted.length).toBeGreaterThan(10);
  // This one is put together from two parts.
  expect(quoted.map(([, text]) => text).filter((text) => !source.includes(text))).toEqual([
    'It needs a store',
  ]);
});
