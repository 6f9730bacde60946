import { Command } from 'commander';
import type { SharedFlags } from '../flags.ts';

export function fuzzCommand(): Command {
  return new Command('fuzz')
    .description('search for type-correct props that crash a component, and shrink them')
    .argument('[globs...]', 'component files, quoted or expanded by the shell')
    .action(async (globs: string[], flags: SharedFlags) => {
      process.exitCode = await (await import('../fuzz/fuzz.ts')).fuzz(globs, flags);
    });
}
