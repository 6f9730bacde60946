import { spawnSync } from 'node:child_process';
import os from 'node:os';
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../model/errors.ts';
import { patienceInSeconds } from '../project/run-command.ts';
import { type Command, startCommand } from '../project/runner-command.ts';
import type { RunnerSetup } from '../project/runner-setup.ts';

/** Waits for a short command, so that code which is not asynchronous can ask too. */
export function outputOf({ command, args, cwd, env }: Command): {
  passed: boolean;
  output: string;
} {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: patienceInSeconds() * 1000,
  });
  return { passed: status === 0, output: `${stdout}\n${stderr}` };
}

/** Runs a script of Node's where the runner starts. It finds `question` in a file, and leaves its answer there. */
export function askScript<Answer>(
  root: string,
  setup: RunnerSetup,
  args: string[],
  question: unknown,
): Answer {
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-')), 'question.json');
  try {
    fs.writeFileSync(file, JSON.stringify(question));
    const { cwd, env } = startCommand(root, setup, []);
    const { passed, output } = outputOf({
      command: process.execPath,
      args: [...args, file],
      cwd,
      env: { NODE_ENV: 'test', ...env },
    });
    if (passed) return JSON.parse(fs.readFileSync(file, 'utf8')) as Answer;
    throw new UsageError({
      file: setup.configFile,
      cause: `${setup.runner} could not tell where its snapshots are:\n\n${output.trim().slice(-2000)}\n`,
      remedy: 'Mend that, then run again.',
    });
  } finally {
    fs.rmSync(path.dirname(file), { recursive: true, force: true });
  }
}
