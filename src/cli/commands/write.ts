import { Command, Option } from 'commander';
import type { WriteFlags } from '../write/write.ts';

export function writeCommand(): Command {
  return new Command('snappify')
    .description(
      "write snapshot tests for React components: snappify 'src/**/*.tsx' --testsRoot=tests",
    )
    .argument('[globs...]', 'component files, quoted or expanded by the shell')
    .option('--run', 'run the tests after writing them')
    .addOption(
      new Option('--check', 'write nothing; exit with 1 if anything is out of date').conflicts([
        'watch',
        'tune',
        'force',
      ]),
    )
    .option('--refresh', 'choose cases afresh, in place of the kept ones')
    .option('--force', 'replace written tests that were edited by hand')
    .addOption(
      new Option('--watch', 'rewrite tests whenever a source is saved').conflicts(['tune', 'run']),
    )
    .option('--tune', 'render many candidates, and keep the cases that reach the most')
    .action(async (globs: string[], flags: WriteFlags) => {
      if (flags.watch) return (await import('../watch/watch.ts')).watch(globs, flags);
      process.exitCode = await (await import('../write/write.ts')).write(globs, flags);
    });
}
