import { InvalidArgumentError, Option, type Command } from 'commander';
import { isSuffix, RENDERERS, RUNNERS } from '../config/settings.ts';
import type { Shard } from '../generate/find-sources.ts';

function wholeNumber(least = -Infinity): (text: string) => number {
  return (text) => {
    if (/^-?\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(
      `Write a whole number${least > -Infinity ? ` of at least ${least}` : ''}.`,
    );
  };
}

function suffix(text: string): string {
  if (isSuffix(text)) return text;
  throw new InvalidArgumentError('Write letters, digits, dots and dashes, such as .spec');
}

function somePath(text: string): string {
  if (text !== '') return text;
  throw new InvalidArgumentError('Write a path.');
}

export const addSharedFlags = (command: Command): Command =>
  command
    .option('--testsRoot <dir>', 'where tests go (default: tests)', somePath)
    .option(
      '--sourceRoot <dir>',
      "the folder that the tests root mirrors (default: each source's first folder)",
      somePath,
    )
    .option('--suffix <text>', "what ends a test's name (default: .test)", suffix)
    .option('--ignore <glob>', 'files to leave out (repeatable)', repeatable)
    .option(
      '--maxCases <n>',
      'the most generated cases for a component (default: 10)',
      wholeNumber(1),
    )
    .option('--seed <n>', 'seeds the random cases', wholeNumber())
    .addOption(
      new Option('--runner <name>', "the test runner (default: the project's)").choices(RUNNERS),
    )
    .addOption(
      new Option(
        '--renderer <name>',
        'the renderer (default: dom where there is react-dom)',
      ).choices(RENDERERS),
    )
    .option('--tsconfig <file>', 'the tsconfig (default: the nearest to each source)')
    .option('--config <file>', 'the config file (default: snappify.config.tsx, .ts, .jsx or .js)')
    .option('--json', 'print the result as JSON');

export const changedOption = (what: string): Option =>
  new Option(
    '--changed <ref>',
    `only the ${what} that the files changed since a git ref can reach; alone, since HEAD`,
  );

/** `--changed` takes its value only after `=`, so that a glob may follow it. */
export const withDefaults = (args: string[]): string[] =>
  args.map((arg) => (arg === '--changed' ? '--changed=HEAD' : arg));

export const repeatable = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InvalidArgumentError('Write it as i/n, with i from 1 to n: --shard=2/3.');
  return { index, count };
}

export const shardOption = (): Option =>
  new Option('--shard <i/n>', 'only the i-th of n parts of the work').argParser(parseShard);
