import fs from 'node:fs';
import path from 'node:path';
import { against, inTurns, seconds, time } from './support/measure.js';
import { checkout, CLI, forget, install, libraryProject } from './support/projects.js';
import { PEER } from './support/recipes.js';

const program = (name) => path.join(checkout, 'bench/programs', name);

/** Snappify on a real library, against the time that react-docgen-typescript takes to read it. */
export async function benchLibrary(name, rounds) {
  const peerHome = install('peer', PEER);
  const { root, files, edited, args } = libraryProject(name);
  const run = () => time(root, [CLI, ...args]);
  const { peer, floor, read, cold, warm, edit } = await inTurns(rounds, {
    peer: () => time(root, [program('peer-reads.js'), peerHome, ...files]),
    floor: () => time(root, [program('compiler-alone.js'), ...files]),
    read: () => time(root, [program('snappify-reads.js'), ...files]),
    cold: () => (forget(root), run()),
    warm: run,
    edit: () => (fs.appendFileSync(path.join(root, edited), '// edited\n'), run()),
  });
  return [
    `react-docgen-typescript (the peer) reads ${files.length} files: ${seconds(peer)}`,
    `the compiler alone types their exports: ${seconds(floor)}, ratio ${(floor / peer).toFixed(2)}`,
    `reading props: ${seconds(read)}, ratio ${against(read / peer, 0.25)}`,
    `a cold run: ${seconds(cold)}, ratio ${against(cold / peer, 1)}`,
    `a run with nothing changed: ${seconds(warm)}, ratio ${against(warm / peer, 0.15)}`,
    `a run after one edit: ${seconds(edit)}, ratio ${(edit / peer).toFixed(2)}`,
  ];
}
