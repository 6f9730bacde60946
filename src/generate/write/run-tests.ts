import { spawnSync } from 'node:child_process';
import { runnerCommand } from '../../project/runner-command.ts';
import type { Job } from '../job.ts';
import type { Report } from './report.ts';

/** Runs the written tests with the project's runner, and tells whether they pass. */
export function runTests({ root, toolchain, flags }: Job, { files }: Report): boolean {
  const tests = files.flatMap(({ output, status }) =>
    output !== undefined && status !== 'foreign' && status !== 'failed' ? [output] : [],
  );
  const { command, args } = runnerCommand(root, toolchain.runner, tests);
  // With --json, standard output holds the report and nothing else.
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ['ignore', flags.json ? 2 : 1, 2],
  });
  if (error) throw error;
  return status === 0;
}
