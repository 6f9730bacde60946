// npm run bench -- [--rounds=N] [part...]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { benchLibrary } from './libraries.js';
import { benchScale } from './scale.js';
import { benchSnap } from './snap.js';
import { RECIPES } from './support/recipes.js';
import { benchWatch } from './watch.js';

const libraries = Object.keys(RECIPES);
const PARTS = {
  ...Object.fromEntries(libraries.map((name) => [name, (rounds) => benchLibrary(name, rounds)])),
  async watch() {
    const lines = [];
    for (const name of libraries) lines.push(...(await benchWatch(name)));
    return lines;
  },
  snap: benchSnap,
  scale: benchScale,
  // It imports the build, which does not exist yet when this file loads.
  visual: async () => (await import('./visual.js')).benchVisual(),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const parts = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (!/^[1-9]\d*$/.test(values.rounds) || parts.some((part) => !Object.hasOwn(PARTS, part))) {
  console.error(`Usage: npm run bench -- [--rounds=3] [${Object.keys(PARTS).join('] [')}]`);
  process.exit(2);
}

await import('../scripts/build.js');
console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
console.log(`Wall times of whole processes; the median of ${values.rounds}, taken in turns.`);
for (const part of parts) {
  console.log(`\n${part}`);
  for (const line of await PARTS[part](Number(values.rounds))) console.log(`  ${line}`);
}
