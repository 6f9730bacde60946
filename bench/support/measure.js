import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const execute = promisify(execFile);

/** Starts Node on a script. The promise rejects if it fails, and holds the process as `child`. */
export const node = (cwd, args) => execute(process.execPath, args, { cwd, maxBuffer: 2 ** 30 });

/** The wall time of a whole process, start-up included, in seconds. */
export async function time(cwd, args) {
  const start = performance.now();
  await node(cwd, args);
  return (performance.now() - start) / 1000;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of each measure. They take turns, so that a busy moment hits them all alike. */
export async function inTurns(rounds, measures) {
  const samples = Object.keys(measures).map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of Object.values(measures).entries())
      samples[index].push(await measure());
  }
  return Object.fromEntries(Object.keys(measures).map((name, at) => [name, median(samples[at])]));
}

/** The most resident memory that a process and its children held together, in megabytes. */
export async function peakMemory(cwd, args) {
  const running = node(cwd, args);
  const ended = running.then(() => true);
  let peak = 0;
  while (!(await Promise.race([ended, sleep(100)]))) {
    const { stdout } = await execute('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
    const total = stdout
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter(([pid, parent]) => [pid, parent].includes(running.child.pid))
      .reduce((sum, [, , kilobytes]) => sum + kilobytes, 0);
    peak = Math.max(peak, total / 1024);
  }
  return peak;
}

export const seconds = (amount) => `${amount.toFixed(2)} s`;

export const ratio = (time, other) => `${seconds(time)}, ratio ${(time / other).toFixed(2)}`;
