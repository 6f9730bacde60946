import { CommanderError } from 'commander';
import { asSnappifyError, UsageError } from '../model/errors.ts';
import { VERSION } from '../model/version.ts';
import { diffCommand } from './commands/diff.ts';
import { explainCommand } from './commands/explain.ts';
import { fuzzCommand } from './commands/fuzz.ts';
import { initCommand } from './commands/init.ts';
import { reviewCommand } from './commands/review.ts';
import { showCommand } from './commands/show.ts';
import { storiesCommand } from './commands/stories.ts';
import { updateCommand } from './commands/update.ts';
import { visualCommand } from './commands/visual.ts';
import { writeCommand } from './commands/write.ts';
import { addSharedFlags, withDefaults } from './flags.ts';
import { printable } from './print/terminal-text.ts';

/** Sets the exit code: 0 done, 1 findings, 2 wrong usage or config. */
export async function main(args: string[]): Promise<void> {
  const program = writeCommand().version(VERSION).enablePositionalOptions();
  const commands = [
    initCommand(),
    updateCommand(),
    showCommand(),
    reviewCommand(),
    diffCommand(),
    explainCommand(),
    fuzzCommand(),
    storiesCommand(),
    visualCommand(),
  ];
  for (const command of [program, ...commands])
    addSharedFlags(command).exitOverride().showHelpAfterError('Run with --help to see the usage.');
  for (const command of commands) program.addCommand(command);
  try {
    await program.parseAsync(withDefaults(args), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else {
      console.error(printable(asSnappifyError(error).message));
      process.exitCode = error instanceof UsageError ? 2 : 1;
    }
  }
}
