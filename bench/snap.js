import fs from 'node:fs';
import path from 'node:path';
import { inTurns, node, ratio, seconds, time } from './support/measure.js';
import { CLI, generatedProject, remove, write } from './support/projects.js';

const COMPONENTS = 30;

const jestIn = (root, folder) => () =>
  time(root, ['node_modules/jest/bin/jest.js', '-i', '--ci=false', `--roots=${folder}`]);

/** The same cases under Jest, as written tests and as one `snap()` call a file. */
export async function benchSnap(rounds) {
  const { root, files, args } = generatedProject(COMPONENTS);
  remove(root, 'snapped');
  for (const file of files) {
    const { dir, name } = path.posix.parse(file);
    const imports = `import { snap } from 'snappify';\nimport { ${name} } from '../${dir}/${name}';`;
    write(root, `snapped/${name}.test.tsx`, `${imports}\n\nsnap(${name});\n`);
  }
  await node(root, [CLI, ...args]);
  const measures = {
    written: jestIn(root, 'tests'),
    fresh: () => (remove(root, 'node_modules/.cache/snappify'), jestIn(root, 'snapped')()),
    warm: jestIn(root, 'snapped'),
  };
  // Fills Jest's cache, and stores the snapshots.
  await inTurns(1, measures);
  const { written, fresh, warm } = await inTurns(rounds, measures);
  remove(root, 'snapped');
  return [
    `written tests of ${COMPONENTS} components: ${seconds(written)}`,
    `snap() in a fresh checkout: ${ratio(fresh, written)}`,
    `snap() with a warm cache: ${ratio(warm, written)}`,
  ];
}

const PLAIN_RENDER = `import { render as mount } from '@testing-library/react';
export const render = async (element) => mount(element).asFragment();
`;

/** The same written tests, with Snappify's `render` and with Testing Library's. */
export async function benchRender(rounds) {
  const { root, args } = generatedProject(COMPONENTS);
  await node(root, [CLI, ...args]);
  remove(root, 'plain');
  write(root, 'plain/render.ts', PLAIN_RENDER);
  for (const file of fs.readdirSync(path.join(root, 'tests'), {
    recursive: true,
    encoding: 'utf8',
  })) {
    if (!file.endsWith('.test.tsx')) continue;
    const text = fs.readFileSync(path.join(root, 'tests', file), 'utf8');
    write(root, `plain/${file}`, text.replace(/from ["']snappify["']/, "from '../render'"));
  }
  const measures = { plain: jestIn(root, 'plain'), ours: jestIn(root, 'tests') };
  await inTurns(1, measures);
  const { plain, ours } = await inTurns(rounds, measures);
  remove(root, 'plain');
  return [
    `${COMPONENTS} files with Testing Library's render and asFragment: ${seconds(plain)}`,
    `with Snappify's render: ${ratio(ours, plain)}`,
  ];
}
