import path from 'node:path';
import { SnappifyError } from '../model/errors.ts';
import { relativeTo } from '../model/support/paths.ts';
import { filesBelow } from '../store/files-below.ts';
import { isInstalled, majorOf, packageFolder } from './installed.ts';
import { readManifest } from './manifest.ts';
import { installFitting } from './missing.ts';
import { flagIn, isWrapped, readRunnerSetup } from './runner-setup.ts';
import type { Runner, RunnerSetup } from './runner-setup.ts';
import { scriptFlags, scriptVariables } from './script-flags.ts';

/** To be spawned without a shell. */
export interface Command {
  command: string;
  args: string[];
  cwd: string;
  /** The variables that the project's script sets. */
  env: Record<string, string>;
}

/** Windows takes 32,767 characters in one command line. */
const maxLengthOn = (platform: string): number => (platform === 'win32' ? 30_000 : 120_000);

/** Makes a path stand for itself in a glob or a regular expression. */
const escape = (file: string): string => file.replace(/[()[\]{}*?!+@|^$.\\]/g, '\\$&');

/** Starts the runner as the project's script does, with `args` in place of the script's own. */
export function startCommand(root: string, setup: RunnerSetup, args: string[]): Command {
  const { command, args: start } = launch(root, setup);
  const env = scriptVariables(setup);
  return { command, args: [...start, ...args, ...projectFlags(setup)], cwd: setup.cwd, env };
}

/** Runs exactly these test files, once. There must be some, or else the runner would run all. */
export function runnerCommand(
  root: string,
  runner: Runner,
  testFiles: string[],
  extraArgs: string[] = [],
): Command {
  const setup = readRunnerSetup(root, runner);
  const files = testFiles.map((file) => path.resolve(root, file));
  const selection =
    runner === 'jest'
      ? ['--watchAll=false', ...jestSelection(files)]
      : ['run', ...files, ...lookalikes(setup.cwd, files).map((glob) => `--exclude=${glob}`)];
  return startCommand(root, setup, [...selection, ...extraArgs]);
}

/** As many commands as it takes for each to fit in a command line. */
export function runnerCommands(
  root: string,
  runner: Runner,
  testFiles: string[],
  extraArgs: string[] = [],
  platform: string = process.platform,
): Command[] {
  if (testFiles.length === 0) return [];
  const whole = runnerCommand(root, runner, testFiles, extraArgs);
  const length = [whole.command, ...whole.args].join('" "').length;
  if (length <= maxLengthOn(platform) || testFiles.length === 1) return [whole];
  const half = testFiles.length >> 1;
  return [testFiles.slice(0, half), testFiles.slice(half)].flatMap((part) =>
    runnerCommands(root, runner, part, extraArgs, platform),
  );
}

function launch(root: string, setup: RunnerSetup): Pick<Command, 'command' | 'args'> {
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
    ...scriptFlags(setup),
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

/** A part of the tests would miss coverage thresholds. Before 1.0, Vitest takes "false" for true. */
export const withoutCoverage = (root: string, runner: Runner): string[] =>
  runner === 'jest'
    ? ['--coverage=false']
    : majorOf(root, 'vitest') === 0
      ? []
      : ['--coverage.enabled=false'];
