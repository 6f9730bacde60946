import { Command, InvalidArgumentError } from 'commander';
import type { Shard, VisualFlags } from '../visual/visual-flags.ts';

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) {
    throw new InvalidArgumentError('Write it as i/n, with i from 1 to n: --shard=2/3.');
  }
  return { index, count };
}

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function visualCommand(): Command {
  return new Command('visual')
    .description('photograph every case in a browser, compare with the baselines, write a report')
    .argument('[globs...]', 'component or stories files')
    .option('--update', 'approve the pictures, and remove baselines whose case is gone')
    .option('--filter <text>', 'only the pictures whose name holds this text (repeatable)', collect)
    .option('--shard <i/n>', 'only the i-th of n parts of the work', parseShard)
    .option('--browser <path>', 'the Chromium, Chrome or Edge to use')
    .action(async (globs: string[], flags: VisualFlags) => {
      process.exitCode = await (await import('../visual/visual.ts')).visual(globs, flags);
    });
}
