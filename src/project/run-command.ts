import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { codeOf } from '../model/errors.ts';
import { SIGNALS } from '../model/support/process.ts';
import type { Command } from './runner-command.ts';

export interface CommandOptions {
  env?: Record<string, string>;
  /** Takes the output, or names the descriptor that the standard output goes to. */
  output: ((text: string) => void) | 1 | 2;
  /** A number that grows while the command gets on without printing. */
  progress?: () => number;
  /** Added to the patience, where neither output nor progress can be seen. */
  moreSeconds?: number;
}

/** How long a command may show no sign of life. */
export const patienceInSeconds = (): number => Number(process.env.SNAPPIFY_PATIENCE) || 300;

/** A worker that is stuck in a loop would outlive its runner. */
function killWithWorkers({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  if (process.platform === 'win32')
    return void spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
  try {
    process.kill(-pid, signal);
  } catch (error) {
    if (codeOf(error) !== 'ESRCH') throw error;
  }
}

/** Runs a command to its end, or until it hangs. A signal to this process ends it too. */
export async function runCommand(
  { command, args, cwd, env }: Command,
  { output, env: more, progress, moreSeconds = 0 }: CommandOptions,
): Promise<{ passed: boolean; hasHung: boolean }> {
  const isHeard = typeof output === 'function';
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...more, ...env },
    stdio: isHeard ? ['ignore', 'pipe', 'pipe'] : ['ignore', output, 2],
    detached: process.platform !== 'win32',
  });
  let [printed, seen, quietSeconds, hasHung] = [0, 0, 0, false];
  if (isHeard)
    for (const stream of [child.stdout!, child.stderr!])
      stream.setEncoding('utf8').on('data', (text: string) => {
        printed += 1;
        output(stripVTControlCharacters(text));
      });
  const watchdog = setInterval(() => {
    const now = progress ? progress() : printed;
    [quietSeconds, seen] = [now === seen ? quietSeconds + 1 : 0, now];
    hasHung = quietSeconds > patienceInSeconds() + moreSeconds;
    if (hasHung) killWithWorkers(child, 'SIGKILL');
  }, 1000);
  const interrupt = (signal: NodeJS.Signals): void => {
    killWithWorkers(child, signal);
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.prependOnceListener(signal, interrupt);
  try {
    const [code] = (await once(child, 'close')) as [number | null];
    return { passed: code === 0, hasHung };
  } finally {
    clearInterval(watchdog);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
