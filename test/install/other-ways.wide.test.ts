import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { installEnvironment } from '../support/environment.ts';
import { createFolder } from '../support/folder.ts';
import { run } from '../support/project.ts';
import {
  copy,
  expectToWork,
  REACT,
  sh,
  snapTest,
  SOURCES,
  STRICT,
  tarball,
  VITEST,
} from './packed.ts';

test(
  'a git URL, in an ES module project with Vitest and TypeScript 6',
  { timeout: 600_000 },
  async () => {
    const { root } = createFolder({
      ...SOURCES,
      ...snapTest('.js'),
      'package.json': {
        type: 'module',
        devDependencies: { ...REACT, ...VITEST, typescript: '6.0.3' },
      },
      'vitest.config.js': "export default { test: { environment: 'jsdom' } };",
      'tsconfig.json': { compilerOptions: { ...STRICT, module: 'nodenext' } },
    });
    await sh(root, `npm install --save-dev 'git+${pathToFileURL(copy).href}'`);
    await expectToWork(root, 'vitest run', '6.0.3');
    const script = "import { render } from 'snappify'; console.log(typeof render)";
    expect((await sh(root, `node --input-type=module -e "${script}"`)).stdout).toBe('function\n');
  },
);

test('a global CLI names the commands that a pnpm workspace with TypeScript 7 needs', async () => {
  const global = createFolder();
  await sh(global.root, `npm install --global --prefix . '${tarball}'`);
  const workspace = createFolder({
    'package.json': { private: true },
    'pnpm-workspace.yaml': 'packages: [app]\n',
    'app/package.json': {
      name: 'app',
      devDependencies: { ...REACT, vite: '8.4.4', typescript: '7.1.2' },
    },
    'app/tsconfig.json': {
      compilerOptions: { ...STRICT, module: 'esnext', moduleResolution: 'bundler' },
    },
    ...Object.fromEntries(
      Object.entries({ ...SOURCES, ...snapTest() }).map(([file, text]) => [`app/${file}`, text]),
    ),
  });
  const root = workspace.at('app');
  const pnpm = path.join(installEnvironment({ pnpm: '10.20.0' }), '.bin');
  const env = { PATH: [global.at('bin'), pnpm, process.env.PATH].join(path.delimiter) };
  await sh(root, 'pnpm install', env);

  const { files, missing } = JSON.parse((await sh(root, 'snappify src --json', env)).stdout);
  expect(files).toMatchObject([{ status: 'created' }]);
  expect(missing.map(({ what }) => what).join()).toMatch(/install of Snappify.*vitest.*jsdom/);
  for (const { command } of missing) await sh(root, command, env);
  await expectToWork(root, 'vitest run --environment=jsdom', '7.1.2');
});

test('init takes a project with Jest 27, older peers and a forced TypeScript from an install to green', async () => {
  const { root, write, read } = createFolder({
    'src/Badge.tsx': `import styles from '@/badge.module.css';\n${SOURCES['src/Badge.tsx'].replace('{tone}', '{styles[tone]}')}`,
    'src/badge.module.css': '.info {}',
    'src/own.test.js': `require('snappify/play'); test('own', () => expect(1).toMatchInlineSnapshot());`,
    'package.json': {
      devDependencies: {
        ...REACT,
        jest: '27.5.1',
        typescript: '5.9.3',
        '@testing-library/user-event': '13.5.0',
      },
      overrides: { typescript: '$typescript' },
    },
    'tsconfig.json': { compilerOptions: { ...STRICT, paths: { '@/*': ['./src/*'] } } },
  });
  await sh(root, `npm install --save-dev '${tarball}'`);
  expect(fs.existsSync(`${root}/node_modules/prettier/index.mjs`)).toBe(false);
  expect((await sh(root, 'npx --no-install snappify init --yes')).stdout).toContain(
    'Guarded: 1 component',
  );
  await sh(root, 'npm test');
  write('src/Badge.tsx', read('src/Badge.tsx').replaceAll('span', 'b'));
  expect((await run(root, 'npm', ['test'])).status).toBe(1);
});
