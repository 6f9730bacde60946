import { Command, Option } from 'commander';
import type { StoriesFlags } from '../stories/stories.ts';

export function storiesCommand(): Command {
  return new Command('stories')
    .description('write a Storybook file beside each component, with a story for each case')
    .argument('[globs...]', 'component files, quoted or expanded by the shell')
    .addOption(
      new Option('--check', 'write nothing; exit with 1 if anything is out of date').conflicts(
        'force',
      ),
    )
    .option('--refresh', 'choose cases afresh, in place of the kept ones')
    .option('--force', 'replace written stories that were edited by hand')
    .action(async (globs: string[], flags: StoriesFlags) => {
      process.exitCode = await (await import('../stories/stories.ts')).stories(globs, flags);
    });
}
