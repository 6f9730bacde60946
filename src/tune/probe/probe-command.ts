import fs from 'node:fs';
import path from 'node:path';
import { quote } from '../../emit/module-text.ts';
import type { Job } from '../../generate/job.ts';
import { vitestOptionsOf } from '../../project/ask-runner.ts';
import { majorOf, packageFolder } from '../../project/installed.ts';
import { runnerCommand, withoutCoverage, type Command } from '../../project/runner-command.ts';
import { readRunnerSetup } from '../../project/runner-setup.ts';
import { scriptVariables } from '../../project/script-flags.ts';

const FLAGS = {
  jest: ['--runInBand', '--forceExit', '--reporters=default'],
  vitest: ['--reporter=default'],
};

/** It would give the probe sources without their marks, or keep the marks for ordinary runs. */
const hasModuleCache = (root: string): boolean => (majorOf(root, 'vitest') ?? 0) >= 5;

function jestForProbe({ root }: Job, test: string): Command {
  const { config } = readRunnerSetup(root, 'jest');
  return runnerCommand(
    root,
    'jest',
    [test],
    [
      ...FLAGS.jest,
      ...withoutCoverage(root, 'jest'),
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
  const setup = readRunnerSetup(root, 'vitest');
  const options = {
    ...vitestOptionsOf(setup),
    run: true,
    dir: path.dirname(test),
    include: [path.basename(test)],
    coverage: { enabled: false },
    ...(hasModuleCache(root) && { fsModuleCache: false }),
  };
  // In the copies that `diff` makes, a package's setup file lies outside Vite's root.
  const installed = fs.realpathSync(packageFolder(root, 'vitest') ?? root);
  const vite = { server: { fs: { allow: [root, installed.replace(/(?<=node_modules).*/, '')] } } };
  // `--eval` makes these global, and a plugin that finds them takes itself for CommonJS.
  const script = `for (const name of ['__dirname', '__filename', 'require', 'module', 'exports']) delete globalThis[name]; import('vitest/node').then(({ startVitest }) => startVitest('test', [${quote(path.basename(test))}], ${JSON.stringify(options)}, ${JSON.stringify(vite)})).then(() => process.exit())`;
  return {
    command: process.execPath,
    args: ['--eval', script],
    cwd: setup.cwd,
    env: scriptVariables(setup),
  };
}

/** Runs a probe's test file. With `overridesInclude`, also where the project's config would not. */
export function probeCommand(job: Job, test: string, overridesInclude: boolean): Command {
  const { runner } = job.toolchain;
  const noCache = runner === 'vitest' && hasModuleCache(job.root) ? ['--no-fsModuleCache'] : [];
  if (!overridesInclude)
    return runnerCommand(
      job.root,
      runner,
      [test],
      [...FLAGS[runner], ...withoutCoverage(job.root, runner), ...noCache],
    );
  return (runner === 'jest' ? jestForProbe : vitestForProbe)(job, test);
}
