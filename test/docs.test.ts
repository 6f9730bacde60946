import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout, createProject } from './support/project.ts';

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

const runnable = pages.filter(
  (page) =>
    page !== 'README.md' &&
    Object.keys(filesOf(page)).some((file) => /^src\/[^.]+\.\w+$/.test(file)),
);

test.each(runnable)('the examples in %s generate, type-check and pass', async (page) => {
  const project = createProject(filesOf(page));
  expect(await project.snappify(['src/**/*.{tsx,jsx,js}'])).toMatchObject({ status: 0 });
  expect((await project.tsc()).output).toBe('');
  expect(await project.jest()).toMatchObject({ status: 0 });
});

test("the README's component gives the README's test", async () => {
  const { 'tests/Badge.test.tsx': shown, ...files } = filesOf('README.md');
  const project = createProject({ ...files, '.prettierrc.json': textOf('.prettierrc.json') });
  expect(await project.snappify(['src/**/*.tsx', '--testsRoot=tests', '--run'])).toMatchObject({
    status: 0,
  });
  expect(project.read('tests/Badge.test.tsx').replace(/^.*\n/, '')).toBe(shown);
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
