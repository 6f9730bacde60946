import { Command } from 'commander';
import type { SharedFlags } from '../flags.ts';

export function explainCommand(): Command {
  return new Command('explain')
    .description(
      "show a file's components, props, surroundings and cases, and what no case reaches",
    )
    .argument('<files...>', 'component files')
    .action(async (files: string[], flags: SharedFlags) => {
      process.exitCode = await (await import('../explain/explain.ts')).explain(files, flags);
    });
}
