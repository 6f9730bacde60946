import path from 'node:path';
import { SnappifyError } from '../model/errors.ts';
import { relativeTo } from '../model/support/paths.ts';
import { filesBelow } from '../store/files-below.ts';
import { isInstalled, packageFolder } from './installed.ts';
import { readManifest } from './manifest.ts';
import { installFitting } from './missing.ts';
import { flagIn, isWrapped, readRunnerSetup } from './runner-setup.ts';
import type { Runner, RunnerSetup } from './runner-setup.ts';

export interface Command {
  command: string;
  args: string[];
}

/** Makes a path stand for itself in a glob or a regular expression. */
const escape = (file: string): string => file.replace(/[()[\]{}*?!+@|^$.\\]/g, '\\$&');

/** Runs exactly these test files, once. To be spawned in `root`, without a shell. */
export function runnerCommand(
  root: string,
  runner: Runner,
  testFiles: string[],
  extraArgs: string[] = [],
): Command {
  // Given no files, a runner would run every test of the project.
  if (testFiles.length === 0) return { command: process.execPath, args: ['--eval', '0'] };
  const setup = readRunnerSetup(root, runner);
  const files = testFiles.map((file) => path.resolve(root, file));
  const { command, args } = launch(root, setup);
  const selection =
    runner === 'jest'
      ? ['--watchAll=false', ...jestSelection(files)]
      : ['run', ...files, ...lookalikes(root, files).map((glob) => `--exclude=${glob}`)];
  return { command, args: [...args, ...selection, ...projectFlags(setup), ...extraArgs] };
}

function launch(root: string, setup: RunnerSetup): Command {
  const { name, bin } = setup.launcher;
  const subcommand = isWrapped(setup) ? ['test'] : [];
  if (!isInstalled(root, name)) {
    throw new SnappifyError({
      cause: `The tests cannot be run, because ${name} is not installed.`,
      remedy: installFitting(root, name),
    });
  }
  const folder = packageFolder(root, name);
  if (folder === undefined) return { command: 'yarn', args: ['run', bin, ...subcommand] };
  const bins = readManifest(folder).bin;
  const script = path.join(folder, (typeof bins === 'object' ? bins[bin] : bins) ?? '');
  const nodeFlags = setup.script.match(/--experimental-vm-modules/) ?? [];
  return { command: process.execPath, args: [...nodeFlags, script, ...subcommand] };
}

/** What the project's script or workspace tells the runner, and it would not find by itself. */
function projectFlags(setup: RunnerSetup): string[] {
  const { runner, script, environment, configFile } = setup;
  const needsConfig = runner === 'jest' ? !isWrapped(setup) : flagIn(script, '--config|-c');
  return [
    ...(needsConfig && configFile ? [`--config=${configFile}`] : []),
    ...(environment ? [`${runner === 'jest' ? '--env' : '--environment'}=${environment}`] : []),
  ];
}

/** Even by path, Jest says that it runs all tests when a name such as `[my-id]` is no pattern. */
function jestSelection(files: string[]): string[] {
  if (isPattern(files.join('|'))) return ['--runTestsByPath', ...files];
  return files.map((file) => `^${escape(file.replaceAll(path.sep, '/'))}$`);
}

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

/** Vitest runs every test whose path holds a given one, so the others are excluded by name. */
function lookalikes(root: string, files: string[]): string[] {
  const relative = (file: string): string => relativeTo(root, file);
  const wanted = new Set(files.map(relative));
  const filters = [...wanted].map((file) => file.toLowerCase());
  return filesBelow(root, ['node_modules', '.git'])
    .map(relative)
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !wanted.has(file))
    .filter((file) => filters.some((filter) => file.toLowerCase().includes(filter)))
    .map(escape);
}
