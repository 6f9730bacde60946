import { InvalidArgumentError, Option, type Command } from 'commander';
import { isSuffix, RENDERERS, RUNNERS } from '../config/settings.ts';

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
    .option(
      '--ignore <glob>',
      'files to leave out (repeatable)',
      (glob: string, earlier?: string[]) => [...(earlier ?? []), glob],
    )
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
