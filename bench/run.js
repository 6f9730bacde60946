// npm run bench -- [--rounds=N] [part...]
// npm run bench -- score [--faults=N] [--handlers=N] [--flag=--tune] [--verbose] [recipe...]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { benchLibrary } from './libraries.js';
import { benchScale } from './scale.js';
import { benchScore, SCORED } from './score.js';
import { benchRender, benchSnap } from './snap.js';
import { benchSuite, benchTune } from './suite.js';
import { benchWatch } from './watch.js';

const TIMED = ['blueprint', 'aksel', 'sanity', 'medusa'];
const PARTS = {
  ...Object.fromEntries(TIMED.map((name) => [name, (rounds) => benchLibrary(name, rounds)])),
  watch: async () => [...(await benchWatch('blueprint')), ...(await benchWatch('aksel'))],
  snap: benchSnap,
  render: benchRender,
  suite: benchSuite,
  tune: benchTune,
  scale: benchScale,
  // It imports the build, which does not exist yet when this file loads.
  visual: async () => (await import('./visual.js')).benchVisual(),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    faults: { type: 'string', default: '0' },
    handlers: { type: 'string', default: '0' },
    flag: { type: 'string', multiple: true, default: [] },
    verbose: { type: 'boolean' },
  },
});
const isScore = positionals[0] === 'score';
const known = isScore ? SCORED : Object.keys(PARTS);
const named = positionals.slice(isScore ? 1 : 0);
const counts = [values.faults, values.handlers];
if (
  !/^[1-9]\d*$/.test(values.rounds) ||
  counts.some((count) => !/^\d+$/.test(count)) ||
  named.some((name) => !known.includes(name))
) {
  console.error(`Usage: npm run bench -- [--rounds=3] [${Object.keys(PARTS).join('] [')}]
       npm run bench -- score [--faults=40] [--handlers=20] [--flag=--tune] [--verbose] [${SCORED.join('] [')}]`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
const chosen = named.length > 0 ? named : known;
if (isScore) {
  benchScore(chosen, values);
} else {
  await import('../scripts/build.js');
  console.log(`Wall times of whole processes; the median of ${values.rounds}, taken in turns.`);
  for (const part of chosen) {
    console.log(`\n${part}`);
    for (const line of await PARTS[part](Number(values.rounds))) console.log(`  ${line}`);
  }
}
