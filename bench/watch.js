import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, seconds } from './support/measure.js';
import { CLI, sourceProject } from './support/projects.js';

const SAVES = 7;

/** The time from a save that adds a prop to the report that its test is rewritten. */
export async function benchWatch(name) {
  const { root, edited, args } = sourceProject(name);
  const child = spawn(process.execPath, [CLI, ...args, '--watch', '--json'], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const reports = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const delays = [];
  try {
    await reports.next();
    for (let save = 0; save < SAVES; save++) {
      await sleep(1000);
      const file = path.join(root, edited);
      const text = fs.readFileSync(file, 'utf8');
      const start = performance.now();
      fs.writeFileSync(file, text.replace(/interface \w+Props[^{]*\{/, `$& added${save}: string;`));
      const { files } = JSON.parse((await reports.next()).value);
      delays.push((performance.now() - start) / 1000);
      if (files.find(({ source }) => source === edited)?.status !== 'updated')
        throw new Error(`The test of ${edited} was not rewritten.`);
    }
  } finally {
    child.kill();
  }
  const slowest = seconds(Math.max(...delays));
  return [`${name}, ${SAVES} saves: slowest ${slowest}, median ${seconds(median(delays))}`];
}
