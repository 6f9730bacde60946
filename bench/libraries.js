import fs from 'node:fs';
import path from 'node:path';
import { inTurns, ratio, seconds, time } from './support/measure.js';
import { checkout, CLI, forget, installRecipe, sourceProject } from './support/projects.js';

const program = (name) => path.join(checkout, 'bench/programs', name);

/** Snappify on real source, against the time that react-docgen-typescript takes to read it. */
export async function benchLibrary(name, rounds) {
  const peerHome = installRecipe('peer');
  const { root, files, edited, args } = sourceProject(name, { forPeer: true });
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
    `the compiler alone types their exports: ${ratio(floor, peer)}`,
    `reading props: ${ratio(read, peer)}`,
    `a cold run: ${ratio(cold, peer)}`,
    `a run with nothing changed: ${ratio(warm, peer)}`,
    `a run after one edit: ${ratio(edit, peer)}`,
  ];
}
