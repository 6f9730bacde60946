import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'glob';
import { GENERATED, RECIPES } from './recipes.js';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = 'node_modules/snappify/bin/snappify.js';
const OWN_TESTS = /\.(test|spec|stories|story)\.|^(__tests__|__snapshots__|stories|tests)$/;

const JEST_CONFIG = `const swc = (tsx) => ['@swc/jest', { swcrc: false, jsc: { target: 'es2022',
  parser: { syntax: 'typescript', tsx },
  transform: { react: { runtime: 'automatic' }, useDefineForClassFields: false } } }];
module.exports = { testEnvironment: 'jsdom', transform: { '\\\\.tsx$': swc(true), '\\\\.ts$': swc(false) } };
`;

const COMPILER_OPTIONS = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  resolveJsonModule: true,
  types: ['node'],
};

export function remove(root, ...names) {
  for (const name of names) fs.rmSync(path.join(root, name), { recursive: true, force: true });
}

export function write(root, file, text) {
  fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  fs.writeFileSync(path.join(root, file), text);
}

/** A package in the temp folder, which later runs use again. */
export function install(name, dependencies) {
  const root = path.join(fs.realpathSync(os.tmpdir()), 'snappify-bench', name);
  const manifest = JSON.stringify({ private: true, dependencies });
  const done = path.join(root, 'node_modules/.installed');
  if (!fs.existsSync(done) || fs.readFileSync(done, 'utf8') !== manifest) {
    write(root, 'package.json', manifest);
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline'], { cwd: root });
    fs.writeFileSync(done, manifest);
  }
  return root;
}

/** As if Snappify had never run there. */
export const forget = (root) => remove(root, 'tests', '.snappify', 'node_modules/.cache/snappify');

function createProject(name, dependencies, exclude = []) {
  const root = install(name, dependencies);
  forget(root);
  remove(root, 'src', 'node_modules/snappify');
  const own = path.join(root, 'node_modules/snappify');
  for (const part of ['package.json', 'bin', 'dist'])
    fs.cpSync(path.join(checkout, part), path.join(own, part), { recursive: true });
  // Only Snappify's own dependencies: React must be the project's.
  const manifest = JSON.parse(fs.readFileSync(path.join(own, 'package.json'), 'utf8'));
  for (const dependency of Object.keys(manifest.dependencies)) {
    const link = path.join(own, 'node_modules', dependency);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(checkout, 'node_modules', dependency), link, 'junction');
  }
  const tsconfig = { compilerOptions: COMPILER_OPTIONS, include: ['src'], exclude };
  write(root, 'tsconfig.json', JSON.stringify(tsconfig));
  write(root, 'jest.config.cjs', JEST_CONFIG);
  return root;
}

/** A library's published source as a project, with the files that both tools are given. */
export function libraryProject(name) {
  const { source, glob, ignore, unlisted, edited, dependencies } = RECIPES[name];
  const root = createProject(name, dependencies, unlisted);
  fs.cpSync(path.join(root, 'node_modules', source), path.join(root, 'src'), {
    recursive: true,
    filter: (file) => !OWN_TESTS.test(path.basename(file)),
  });
  const files = globSync(glob, { cwd: root, ignore, posix: true }).sort();
  return { root, files, edited, args: [glob, ...ignore.map((one) => `--ignore=${one}`)] };
}

const TYPES = `export type Tone = 'info' | 'success' | 'warning' | 'danger';
export interface Owner { id: string; email: string; joinedAt: Date }
`;

/** Components lean on one another in runs of ten, as a feature's do. */
const componentText = (
  index,
) => `import { useState, type HTMLAttributes, type ReactNode } from 'react';
import type { Owner, Tone } from '../types';
${index % 10 === 0 ? '' : `import { Card${index - 1} } from './Card${index - 1}';`}

interface Props extends HTMLAttributes<HTMLElement> {
  heading: string;
  tone?: Tone;
  size?: 'small' | 'size${index}';
  closable?: boolean;
  owner?: Owner;
  lines?: { id: string; amount${index}: number }[];
  footer?: ReactNode;
  onClose?: () => void;
}

export function Card${index}({ heading, tone, size, closable, owner, lines, footer, onClose, ...rest }: Props) {
  const [isOpen] = useState(true);
  return (
    <section {...rest} className={[tone, size].join(' ')} hidden={!isOpen}>
      <h2>{heading}</h2>
      {closable && <button onClick={onClose}>Close</button>}
      {owner && <a href={'mailto:' + owner.email}>{owner.id}</a>}
      <ul>{lines?.map((line) => <li key={line.id}>{line.amount${index}}</li>)}</ul>
      ${index % 10 === 0 ? '{footer}' : `{footer ?? <Card${index - 1} heading="inner" />}`}
    </section>
  );
}
`;

export function generatedProject(count) {
  const root = createProject('generated', GENERATED);
  write(root, 'src/types.ts', TYPES);
  const files = Array.from({ length: count }, (_, index) => {
    const file = `src/feature${Math.floor(index / 10)}/Card${index}.tsx`;
    write(root, file, componentText(index));
    return file;
  });
  return { root, files, args: ['src/**/*.tsx'] };
}
