import path from 'node:path';
import { configText, findConfig } from './config-text.ts';
import { majorOf } from './installed.ts';
import { declaredIn, readManifest } from './manifest.ts';
import { projectFolders } from './workspace.ts';

export type Runner = 'jest' | 'vitest';

/** How the project runs its tests, as far as its files show. */
export interface RunnerSetup {
  runner: Runner;
  /** Where it is started: in the project, or in the workspace that runs the tests of all packages. */
  cwd: string;
  /** The package that has the runner's command, and the command's name. */
  launcher: { name: string; bin: string };
  /** The package script that starts the runner; empty if there is none. */
  script: string;
  /** The test environment that the script names. */
  environment?: string;
  configFile?: string;
  config: string;
}

const RUNNERS = ['vitest', 'jest'] as const;
/** Create React App's commands, which start Jest with a config of their own. */
const JEST_WRAPPERS = [
  { name: '@craco/craco', bin: 'craco' },
  { name: 'react-app-rewired', bin: 'react-app-rewired' },
  { name: 'react-scripts', bin: 'react-scripts' },
];
const SIGNS = {
  vitest: { script: /\bvitest\b/, packages: ['vitest'] },
  jest: {
    script: /\bjest\b|\b(?:react-scripts|craco|react-app-rewired) test\b/,
    packages: ['jest', 'jest-expo', 'react-scripts'],
  },
};

const NOT_UNIT_TESTS = /e2e|end-to-end|integ|acceptance|smoke|storybook|visual|bench/i;

/**
 * The commands of a package's scripts. Those that its `test` leads to come first, then those named
 * like tests. Scripts for other kinds of test are left out, since their set-up must never run.
 */
function scriptsOf(folder: string): string[] {
  const { scripts = {} } = readManifest(folder);
  const names = Object.keys(scripts);
  const reached = new Set<string>(names.filter((name) => name === 'test'));
  for (const name of reached)
    for (const word of scripts[name]!.split(/[\s"']+/)) if (names.includes(word)) reached.add(word);
  return [...new Set([...reached, ...names.filter((name) => name.startsWith('test')), ...names])]
    .filter((name) => !NOT_UNIT_TESTS.test(name))
    .flatMap((name) => scripts[name]!.split(/&&|\|\||;/))
    .filter((command) => !NOT_UNIT_TESTS.test(flagIn(command, '--config|-c|--project') ?? ''));
}

function ownConfig(folder: string, runner: Runner): string | undefined {
  const { jest } = readManifest(folder);
  const inManifest = runner === 'jest' && jest !== undefined;
  const named = typeof jest === 'string' ? jest : 'package.json';
  return findConfig(folder, [`${runner}.config`, ...(inManifest ? [named] : [])]);
}

function runnerOf(folder: string): Runner | undefined {
  const declared = declaredIn(folder);
  return [
    ...scriptsOf(folder).map((text) => RUNNERS.find((runner) => SIGNS[runner].script.test(text))),
    RUNNERS.find((runner) => ownConfig(folder, runner)),
    RUNNERS.find((runner) => SIGNS[runner].packages.some((name) => name in declared)),
  ].find((runner) => runner !== undefined);
}

/** The runner that the project or its workspace has, if any. */
export const runnerInUse = (root: string): Runner | undefined =>
  projectFolders(root)
    .map(runnerOf)
    .find((runner) => runner !== undefined);

export const usesVite = (root: string): boolean =>
  'vite' in declaredIn(root) || findConfig(root, ['vite.config']) !== undefined;

export const detectRunner = (root: string): Runner =>
  runnerInUse(root) ?? (usesVite(root) ? 'vitest' : 'jest');

/** The value that a script gives to one of these flags. */
export const flagIn = (script: string, flags: string): string | undefined =>
  new RegExp(`\\s(?:${flags})[= ](?:"([^"]+)"|'([^']+)'|([^\\s;&|]+))`)
    .exec(script)
    ?.slice(1)
    .join('');

export function readRunnerSetup(root: string, runner: Runner): RunnerSetup {
  const scriptIn = (folder: string): string | undefined =>
    scriptsOf(folder).find((command) => SIGNS[runner].script.test(command));
  const configIn = (folder: string): string | undefined =>
    ownConfig(folder, runner) ??
    (runner === 'vitest' ? findConfig(folder, ['vite.config']) : undefined);
  const folders = projectFolders(root);
  const cwd = folders.find(scriptIn) ?? folders.find(configIn) ?? root;
  const script = scriptIn(cwd) ?? '';
  const named = flagIn(script, '--config|-c');
  // From version 5 on, Vitest looks for no config above the folder that it is started in.
  const looksUp = runner === 'jest' || (majorOf(root, 'vitest') ?? 0) < 5;
  const searched = folders.slice(
    folders.indexOf(cwd),
    looksUp ? undefined : folders.indexOf(cwd) + 1,
  );
  const configFile = (named && findConfig(cwd, [named])) || searched.map(configIn).find(Boolean);
  const config = configFile === undefined ? '' : textOf(configFile);
  const environment = flagIn(script, '--env|--environment|--testEnvironment');
  const launcher = launcherOf(root, runner, script);
  return { runner, cwd, launcher, script, environment, configFile, config };
}

const textOf = (configFile: string): string =>
  path.basename(configFile) === 'package.json'
    ? JSON.stringify(readManifest(path.dirname(configFile)).jest ?? {})
    : configText(configFile);

function launcherOf(root: string, runner: Runner, script: string): RunnerSetup['launcher'] {
  const wrapper = JEST_WRAPPERS.find(({ name, bin }) =>
    script ? script.includes(`${bin} test`) : name in declaredIn(root),
  );
  return (runner === 'jest' && wrapper) || { name: runner, bin: runner };
}

export const isWrapped = ({ runner, launcher }: RunnerSetup): boolean => launcher.name !== runner;
