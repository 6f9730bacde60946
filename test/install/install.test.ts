import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createFolder } from '../support/folder.ts';
import { checkout, run } from '../support/project.ts';
import { expectToWork, REACT, sh, snapTest, SOURCES, STRICT, tarball } from './packed.ts';

test('the tarball, in a CommonJS project with Jest and TypeScript 5', async () => {
  const { root } = createFolder({
    ...SOURCES,
    ...snapTest(),
    'package.json': {
      devDependencies: {
        ...REACT,
        typescript: '5.9.3',
        jest: '30.5.2',
        'jest-environment-jsdom': '30.5.2',
        '@types/jest': '30.0.0',
        'ts-jest': '29.4.6',
      },
      jest: { preset: 'ts-jest', testEnvironment: 'jsdom' },
    },
    'tsconfig.json': {
      compilerOptions: {
        ...STRICT,
        module: 'commonjs',
        moduleResolution: 'node',
        esModuleInterop: true,
      },
    },
  });
  await sh(root, `npm install --save-dev '${tarball}'`);
  await expectToWork(root, 'jest', '5.9.3');
  expect((await sh(root, `node -p "typeof require('snappify').render"`)).stdout).toBe('function\n');
});

test('a copy that was never built says so', async () => {
  const { root } = createFolder({
    'package.json': { type: 'module' },
    'bin/snappify.js': fs.readFileSync(path.join(checkout, 'bin/snappify.js')),
  });
  expect(await run(root, process.execPath, ['bin/snappify.js'])).toMatchObject({
    status: 2,
    output: expect.stringMatching(/^This copy of Snappify was never built/),
  });
});
