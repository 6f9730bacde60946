import path from 'node:path';
import { quote } from '../../emit/module-text.ts';
import type { Job } from '../../generate/job.ts';
import { runnerCommand, type Command } from '../../project/runner-command.ts';
import { readRunnerSetup } from '../../project/runner-setup.ts';

const FLAGS = {
  jest: ['--runInBand', '--coverage=false', '--forceExit', '--reporters=default'],
  vitest: ['--coverage.enabled=false', '--reporter=default'],
};

function jestForProbe({ root }: Job, test: string): Command {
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
function vitestForProbe({ root }: Job, test: string): Command {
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

/** Runs a probe's test file. With `overridesInclude`, also where the project's config would not. */
export function probeCommand(job: Job, test: string, overridesInclude: boolean): Command {
  const { runner } = job.toolchain;
  if (!overridesInclude) return runnerCommand(job.root, runner, [test], FLAGS[runner]);
  return (runner === 'jest' ? jestForProbe : vitestForProbe)(job, test);
}
