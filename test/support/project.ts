import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { afterAll } from 'vitest';
import { installEnvironment } from './environment.ts';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const COMPILER_OPTIONS = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  strict: true,
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
  types: ['jest'],
};

const DEFAULT_FILES = {
  'package.json': JSON.stringify({ name: 'app', private: true, devDependencies: { jest: '*' } }),
  '.prettierrc': '{}',
  'tsconfig.json': JSON.stringify({
    compilerOptions: COMPILER_OPTIONS,
  }),
  'jest.config.cjs': `module.exports = {
    testEnvironment: 'jsdom',
    transform: { '\\\\.[jt]sx?$': ['@swc/jest', { jsc: { target: 'es2022',
      parser: { syntax: 'typescript', tsx: true }, transform: { react: { runtime: 'automatic' } } } }] },
  };`,
};

/** Leaves out the many files that no test changes or reads. */
const filter = (file: string) => !/dist.(vendor$|esm\b.*\.d\.ts$)/.test(file);

/** Node reads extra certificates at every start, and these projects ask no server. */
const OFFLINE = { NODE_EXTRA_CA_CERTS: undefined };

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
});

/** Runs a program to its end, free of this runner's own variables. */
export function run(cwd: string, command: string, args: string[], env = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV|CI$)/.test(name),
  );
  const child = spawn(command, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  let stdout = '';
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    stdout += text;
    output += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => (output += text));
  return new Promise<{ status: number | null; stdout: string; output: string }>(
    (resolve, reject) => {
      child.on('error', reject);
      child.on('close', (status) =>
        resolve({ status, stdout, output: stripVTControlCharacters(output) }),
      );
    },
  );
}

/**
 * A user's project outside the checkout, with the built package in its node_modules. Other
 * packages come from `dependencies`, then from the checkout. A null file drops a default one.
 */
export function createProject(
  files: Record<string, string | Uint8Array | null>,
  { dependencies }: { dependencies?: Record<string, string> } = {},
) {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-test-')));
  folders.push(base);
  const root = path.join(base, 'packages/app');
  const at = (file: string) => path.join(root, file);
  const modules = [path.join(base, 'packages/node_modules'), path.join(base, 'node_modules')];
  for (const part of ['package.json', 'bin', 'dist', 'setup']) {
    fs.cpSync(path.join(checkout, part), at(`node_modules/snappify/${part}`), {
      recursive: true,
      filter,
    });
  }
  fs.symlinkSync(path.join(checkout, 'dist/vendor'), at('node_modules/snappify/dist/vendor'));
  fs.symlinkSync(path.join(checkout, 'node_modules'), modules[1]);
  if (dependencies) fs.symlinkSync(installEnvironment(dependencies), modules[0]);

  const node = (script: string, args: string[], env?: object) =>
    run(root, process.execPath, [script, ...args], { ...OFFLINE, ...env });
  const installed = (file: string) =>
    modules.map((folder) => path.join(folder, file)).find((candidate) => fs.existsSync(candidate))!;
  const project = {
    root,
    at,
    installed,
    exists: (file: string) => fs.existsSync(at(file)),
    read: (file: string) => fs.readFileSync(at(file), 'utf8'),
    remove: (file: string) => fs.rmSync(at(file), { recursive: true }),
    write(file: string, content: string | Uint8Array) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true });
      fs.writeFileSync(at(file), content);
    },
    snappify: (args: string[], env?: object) =>
      node(at('node_modules/snappify/bin/snappify.js'), args, env),
    jest: (args: string[] = [], env?: object) =>
      node(installed('jest/bin/jest.js'), ['-i', ...args], env),
    vitest: (args: string[] = [], env?: object) =>
      node(installed('vitest/vitest.mjs'), ['run', ...args], env),
    tsc: (args: string[] = []) => node(installed('typescript/bin/tsc'), args),
  };
  for (const [file, content] of Object.entries({ ...DEFAULT_FILES, ...files })) {
    if (content !== null) project.write(file, content);
  }
  return project;
}

/** Commits all of a project, in a repository of its own. */
export async function commitAll({ root }) {
  const git = 'git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  fs.writeFileSync(path.join(root, '.gitignore'), 'node_modules\n');
  const script = `git init -q -b main && git add -A && ${git} commit -qm all`;
  const { status, output } = await run(root, 'sh', ['-c', script]);
  if (status !== 0) throw new Error(output);
}
