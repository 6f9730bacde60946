import { filesIn } from './support/files-in.ts';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parseCases } from '../src/store/case-format/parse-cases.ts';
import { checkout, createProject } from './support/project.ts';
import { storybook } from './support/storybook.ts';

const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(checkout, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => fs.readFileSync(path.join(checkout, page), 'utf8');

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
const withoutHeader = (text) => text.replace(/^.*\n/, '');
const PRETTIER = { '.prettierrc': textOf('.prettierrc.json') };
const PASSED = { status: 0 };

/** These have tests of their own below. */
const SPECIAL = [
  'README.md',
  'docs/data.md',
  'docs/learning.md',
  'docs/storybook.md',
  'docs/tuning.md',
  'docs/visual.md',
];
const plain = pages.filter(
  (page) => !SPECIAL.includes(page) && Object.keys(filesOf(page)).length > 0,
);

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

test("the README's component gives the README's test", async () => {
  const { 'tests/Badge.test.tsx': shown, ...files } = filesOf('README.md');
  const project = createProject({ ...files, ...PRETTIER });
  expect(await project.snappify(['src/**/*.tsx', '--testsRoot=tests', '--run'])).toMatchObject(
    PASSED,
  );
  expect(withoutHeader(project.read('tests/Badge.test.tsx'))).toBe(shown);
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
  const flat = (text) => text.replace(/\s+/g, ' ');
  expect(flat(output)).toContain(flat(blockOf(page, 'Total threw')));
});

test('the component that fetches gives the test that is shown', async () => {
  const {
    'tests/Users.test.tsx': shown,
    'snappify.config.ts': config,
    ...files
  } = filesOf('docs/data.md');
  const project = createProject({ ...files, ...PRETTIER });
  await project.snappify(['src']);
  expect(project.read('tests/Users.test.tsx')).toContain(shown);
  project.write('snappify.config.ts', config);
  expect(await project.snappify(['src', '--run'])).toMatchObject(PASSED);
  expect(project.read('tests/__snapshots__/Users.test.tsx.snap')).toContain('Only user');
  expect((await project.tsc()).output).toBe('');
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

test('fuzzing finds what is shown', async () => {
  const page = 'docs/tuning.md';
  const [, shown] = /\n(.*?)\n\n/s.exec(blockOf(page, '$ snappify fuzz'));
  const { output } = await createProject(filesOf(page)).snappify(['fuzz', 'src/Share.tsx']);
  expect(output).toContain(shown);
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

test.each(pages)('the links in %s lead to files', (page) => {
  const targets = [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );
  expect(
    targets.filter((target) => !fs.existsSync(path.join(checkout, path.dirname(page), target))),
  ).toEqual([]);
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
