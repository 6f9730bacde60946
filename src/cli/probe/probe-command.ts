import path from 'node:path';
import { quote } from '../../emit/module-text.ts';
import type { Job } from '../job.ts';
import { runnerCommand, type Command } from '../project/runner-command.ts';
import { readRunnerSetup } from '../project/runner-setup.ts';

const FLAGS = {
  jest: ['--runInBand', '--coverage=false', '--forceExit', '--reporters=default'],
  vitest: ['--coverage.enabled=false', '--reporter=default'],
};

function insistentJest({ root }: Job, test: string): Command {
  const { config } = readRunnerSetup(root, 'jest');
  return runnerCommand(
    root,
    'jest',
    [test],
    [
      ...FLAGS.jest,
      `--roots=${root}`,
      `--roots=${path.dirname(test)}`,
      '--testPathIgnorePatterns=^$',
      // Jest refuses to have both.
      config.includes('testRegex')
        ? '--testRegex=snappify-probe-'
        : '--testMatch=**/snappify-probe-*',
    ],
  );
}

/** Vitest's command has no flag for `include`. */
function insistentVitest({ root }: Job, test: string): Command {
  const { configFile, environment } = readRunnerSetup(root, 'vitest');
  const options = {
    run: true,
    config: configFile,
    dir: path.dirname(test),
    include: [path.basename(test)],
    coverage: { enabled: false },
    environment,
  };
  const script = `import('vitest/node').then(({ startVitest }) => startVitest('test', [${quote(path.basename(test))}], ${JSON.stringify(options)})).then(() => process.exit())`;
  return { command: process.execPath, args: ['--eval', script] };
}

/** Runs a probe's test file. An insistent command sets aside the project's choice of test files. */
export function probeCommand(job: Job, test: string, isInsistent: boolean): Command {
  const { runner } = job.toolchain;
  if (!isInsistent) return runnerCommand(job.root, runner, [test], FLAGS[runner]);
  return (runner === 'jest' ? insistentJest : insistentVitest)(job, test);
}
