import os from 'node:os';
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../model/errors.ts';
import { runCommand } from '../project/run-command.ts';
import { startCommand } from '../project/runner-command.ts';
import type { RunnerSetup } from '../project/runner-setup.ts';

/** Runs a script of Node's where the runner starts. It finds `question` in a file, and leaves its answer there. */
export async function askScript<Answer>(
  root: string,
  setup: RunnerSetup,
  args: string[],
  question: unknown,
): Promise<Answer> {
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-')), 'question.json');
  try {
    fs.writeFileSync(file, JSON.stringify(question));
    const { cwd, env } = startCommand(root, setup, []);
    let printed = '';
    const { passed } = await runCommand(
      { command: process.execPath, args: [...args, file], cwd, env: { NODE_ENV: 'test', ...env } },
      { output: (text) => (printed += text) },
    );
    if (passed) return JSON.parse(fs.readFileSync(file, 'utf8')) as Answer;
    throw new UsageError({
      file: setup.configFile,
      cause: `${setup.runner} could not tell where its snapshots are:\n\n${printed.trim().slice(-2000)}\n`,
      remedy: 'Mend that, then run again.',
    });
  } finally {
    fs.rmSync(path.dirname(file), { recursive: true, force: true });
  }
}
