import path from 'node:path';
import { configText, findConfig } from './config-text.ts';
import { declaredIn, readManifest } from './manifest.ts';
import { projectFolders } from './workspace.ts';

export type Runner = 'jest' | 'vitest';

/** How the project runs its tests, as far as its files show. */
export interface RunnerSetup {
  runner: Runner;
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

/** Scripts that may run tests: `test` first, then others by how test-like their names are. */
function scriptsOf(folder: string): string[] {
  const rank = (name: string): number => (name === 'test' ? 0 : name.startsWith('test') ? 1 : 2);
  return Object.entries(readManifest(folder).scripts ?? {})
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([, script]) => script);
}

function ownConfig(folder: string, runner: Runner): string | undefined {
  const inManifest = runner === 'jest' && readManifest(folder).jest !== undefined;
  return findConfig(folder, [`${runner}.config`, ...(inManifest ? ['package.json'] : [])]);
}

function runnerOf(folder: string): Runner | undefined {
  const declared = declaredIn(folder);
  return [
    ...scriptsOf(folder).map((text) => RUNNERS.find((runner) => SIGNS[runner].script.test(text))),
    RUNNERS.find((runner) => ownConfig(folder, runner)),
    RUNNERS.find((runner) => SIGNS[runner].packages.some((name) => name in declared)),
  ].find((runner) => runner !== undefined);
}

export function detectRunner(root: string): Runner {
  const used = projectFolders(root)
    .map(runnerOf)
    .find((runner) => runner !== undefined);
  return (
    used ?? ('vite' in declaredIn(root) || findConfig(root, ['vite.config']) ? 'vitest' : 'jest')
  );
}

/** The value that a script gives to one of these flags. */
export const flagIn = (script: string, flags: string): string | undefined =>
  new RegExp(`\\s(?:${flags})[= ](?:"([^"]+)"|'([^']+)'|([^\\s;&|]+))`)
    .exec(script)
    ?.slice(1)
    .join('');

export function readRunnerSetup(root: string, runner: Runner): RunnerSetup {
  const script =
    scriptsOf(root)
      .flatMap((text) => text.split(/&&|\|\||;/))
      .find((command) => SIGNS[runner].script.test(command)) ?? '';
  const named = flagIn(script, '--config|-c');
  const configFile = [
    named && findConfig(root, [named]),
    ...projectFolders(root).map(
      (folder) =>
        ownConfig(folder, runner) ?? (runner === 'vitest' && findConfig(folder, ['vite.config'])),
    ),
  ].find((file): file is string => Boolean(file));
  const config = configFile === undefined ? '' : textOf(configFile);
  const environment = flagIn(script, '--env|--environment|--testEnvironment');
  const launcher = launcherOf(root, runner, script);
  return { runner, launcher, script, environment, configFile, config };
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
