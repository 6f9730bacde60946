import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { installEnvironment } from '../support/environment.ts';
import { createFolder } from '../support/folder.ts';
import { checkout, run } from '../support/project.ts';

const REACT = { react: '19.3.1', 'react-dom': '19.3.1', '@types/react': '19.3.4' };
const VITEST = { vitest: '4.1.12', jsdom: '26.1.0' };
const QUIET = {
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};
const STRICT = {
  jsx: 'react-jsx',
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
};

const SOURCES = {
  'src/Badge.tsx': `export function Badge({ label, tone = 'info' }: { label: string; tone?: 'info' | 'alert' }) {
    return <span className={tone}>{label}</span>;
  }`,
  'src/entries.ts': `import snapByDefault, { defineConfig, render, snap } from 'snappify';
    import * as older from 'snappify/jest-auto-snapshots';
    import * as play from 'snappify/play';
    import * as storybook from 'snappify/storybook';
    import * as visual from 'snappify/visual';
    export const entries = [render, snap, snapByDefault, older, play, storybook, visual];
    // @ts-expect-error Only types that resolve can refuse this.
    export const wrong = () => defineConfig({ maxCases: 'many' });`,
};
const snapTest = (ending = '') => ({
  'src/Badge.test.tsx': `import { snap } from 'snappify';\nimport { Badge } from './Badge${ending}';\nsnap(Badge);`,
});

let copy: string;
let tarball: string;

async function sh(cwd: string, command: string, env = {}) {
  const { status, stdout, output } = await run(cwd, 'sh', ['-c', command], { ...QUIET, ...env });
  expect(status, `${command}\n${output}`).toBe(0);
  return { stdout, output };
}

// From a copy, since packing builds anew while other tests read the checkout's build.
beforeAll(async () => {
  copy = fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-test-'));
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', listing, { cwd: checkout, encoding: 'utf8' }).split(
    '\0',
  )) {
    if (file && file !== 'node_modules' && fs.existsSync(path.join(checkout, file)))
      fs.cpSync(path.join(checkout, file), path.join(copy, file));
  }
  const identity = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await sh(copy, `git init -q && git add -A && git ${identity} commit -qm copy`);
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(copy, 'node_modules'));
  tarball = path.join(copy, (await sh(copy, 'npm pack --silent')).stdout.trim().split('\n').at(-1));
});
afterAll(() => fs.rmSync(copy, { recursive: true, force: true }));

/** Written tests and `snap()` both pass, and everything type-checks with the project's compiler. */
async function expectToWork(root: string, runner: string, typescript: string) {
  const bin = 'node_modules/.bin';
  const { output } = await sh(root, `${bin}/snappify 'src/**/*.tsx' --testsRoot=tests`);
  expect(output).not.toContain('first install');
  expect((await sh(root, `${bin}/${runner}`)).output).toMatch(/Test (Suites:|Files) +2 passed/);
  expect(fs.readFileSync(`${root}/tests/__snapshots__/Badge.test.tsx.snap`, 'utf8')).toContain(
    'class="alert"',
  );
  expect((await sh(root, `${bin}/tsc --version && ${bin}/tsc`)).stdout).toBe(
    `Version ${typescript}\n`,
  );
}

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
  expect((await sh(root, 'npx snappify init --yes')).stdout).toContain('Guarded: 1 component');
  await sh(root, 'npm test');
  write('src/Badge.tsx', read('src/Badge.tsx').replaceAll('span', 'b'));
  expect((await run(root, 'npm', ['test'])).status).toBe(1);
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
