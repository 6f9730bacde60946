import { expect, test } from 'vitest';
import { esmPackages } from '../../src/project/esm-packages.ts';
import { createProject } from '../support/project.ts';

const PACKAGES = {
  'own-plain': { main: 'index.js', dependencies: { 'own-deep': '*', 'own-absent': '*' } },
  'own-deep': { type: 'module', dependencies: { 'own-plain': '*' } },
  'own-dual': { type: 'module', exports: { import: './index.js', require: './index.cjs' } },
  'own-for-browsers': { exports: { '.': { browser: './esm/index.js', require: './index.js' } } },
  'own-inner': { main: 'index.js', imports: { '#crypto': { node: './a.js', browser: './a.mjs' } } },
  'own-nested': { exports: { browser: './web/index.js', require: './index.js' } },
  'own-for-importers': { exports: { browser: { import: './a.mjs' }, default: './a.js' } },
};

test('Jest must transform what gives it ES modules under jsdom, at any depth', () => {
  const names = Object.keys(PACKAGES).filter((name) => name !== 'own-deep');
  const project = createProject({
    'app/package.json': JSON.stringify({
      dependencies: Object.fromEntries(names.map((name) => [name, '*'])),
    }),
    'app/node_modules/own-nested/web/package.json': JSON.stringify({ type: 'module' }),
    ...Object.fromEntries(
      Object.entries(PACKAGES).map(([name, manifest]) => [
        `app/node_modules/${name}/package.json`,
        JSON.stringify(manifest),
      ]),
    ),
  });
  expect(esmPackages(`${project.root}/app`)).toEqual([
    'own-deep',
    'own-for-browsers',
    'own-inner',
    'own-nested',
  ]);
});
