import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'glob';
import { installProduct, packageOf, prepare, readJson } from './scratch.js';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = 'node_modules/snappify/bin/snappify.js';
/** Left out, so that Snappify gets no answers from them. */
const OWN_TESTS = /\.(test|spec|stories|story)\.|^(__tests__|__snapshots__|__workshop__|stories)$/;

export function remove(root, ...names) {
  for (const name of names) fs.rmSync(path.join(root, name), { recursive: true, force: true });
}

export function write(root, file, text) {
  fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  fs.writeFileSync(path.join(root, file), text);
}

const recipeFolder = (name) => path.join(checkout, 'bench/recipes', name);

/** A copy of a recipe's folder with its packages, in the temp folder, which later runs use again. */
export const installRecipe = (name) => prepare(name, recipeFolder(name));

/** As if Snappify had never run there. */
export const forget = (root) => remove(root, 'tests', '.snappify', 'node_modules/.cache/snappify');

const withProduct = new Set();
function createProject(name) {
  const root = installRecipe(name);
  if (!withProduct.has(root)) installProduct(root);
  withProduct.add(root);
  return root;
}

/** A package's published source as a project. With `forPeer`, only the files that both tools can read. */
export function sourceProject(name, { forPeer = false } = {}) {
  const recipe = readJson(path.join(recipeFolder(name), 'corpus.json'));
  const root = createProject(name);
  fs.cpSync(path.join(packageOf(root, recipe), recipe.from), path.join(root, 'src'), {
    recursive: true,
    filter: (file) => !OWN_TESTS.test(path.basename(file)),
  });
  const glob = `${recipe.base}/${recipe.glob}`;
  const ignore = [...recipe.exclude, ...((forPeer && recipe.peerThrowsOn) || [])];
  return {
    root,
    files: globSync(glob, { cwd: root, ignore, posix: true }).sort(),
    components: fs.readFileSync(path.join(root, 'components.txt'), 'utf8').trim().split('\n'),
    edited: recipe.edited,
    args: [glob, ...ignore.map((one) => `--ignore=${one}`), '--testsRoot=tests'],
  };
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
  const root = createProject('generated');
  write(root, 'src/types.ts', TYPES);
  const files = Array.from({ length: count }, (_, index) => {
    const file = `src/feature${Math.floor(index / 10)}/Card${index}.tsx`;
    write(root, file, componentText(index));
    return file;
  });
  return { root, files, args: ['src/**/*.tsx'] };
}
