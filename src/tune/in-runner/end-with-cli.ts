import { Worker } from 'node:worker_threads';

const WATCH = `const { workerData: cli } = require('node:worker_threads');
setInterval(() => {
  try {
    process.kill(cli, 0);
  } catch {
    process.kill(process.pid, 'SIGKILL');
  }
}, 500);`;

/** A killed CLI cannot end a render that hangs, so a thread of the runner watches for its death. */
export function endWithCli(pid: number): Worker {
  const watcher = new Worker(WATCH, { eval: true, workerData: pid, env: {}, execArgv: [] });
  watcher.unref();
  return watcher;
}
