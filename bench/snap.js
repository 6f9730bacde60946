import path from 'node:path';
import { against, inTurns, node, seconds, time } from './support/measure.js';
import { CLI, generatedProject, remove, write } from './support/projects.js';

const COMPONENTS = 30;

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
  const jest = (folder) => () =>
    time(root, ['node_modules/jest/bin/jest.js', '-i', '--ci=false', `--roots=${folder}`]);
  const measures = { written: jest('tests'), snapped: jest('snapped') };
  // Fills the caches of both Snappify and Jest.
  await inTurns(1, measures);
  const { written, snapped } = await inTurns(rounds, measures);
  remove(root, 'snapped');
  return [
    `written tests of ${COMPONENTS} components: ${seconds(written)}`,
    `snap() with a warm cache: ${seconds(snapped)}, ratio ${against(snapped / written, 1.1)}`,
  ];
}
