import { Command, InvalidArgumentError } from 'commander';
import type { Job } from '../../generate/job.ts';
import { needsApproval } from '../../visual/results.ts';
import type { Shard, VisualFlags } from '../../visual/visual-flags.ts';
import { approvalCommands } from '../print/approval-command.ts';
import { print } from '../print/terminal-text.ts';
import { summaryOf } from '../print/visual-summary.ts';
import { runJob } from '../run-job.ts';

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) {
    throw new InvalidArgumentError('Write it as i/n, with i from 1 to n: --shard=2/3.');
  }
  return { index, count };
}

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

async function visual(job: Job, globs: string[], flags: VisualFlags): Promise<number> {
  const { photograph } = await import('../../visual/photograph.ts');
  const approve = approvalCommands(job, globs, flags);
  const taken = await photograph(job, globs, flags, approve);
  print(flags, taken, () => summaryOf(taken, { update: flags.update, approveAll: approve() }));
  const isFinding = taken.results.some((each) => needsApproval(each) || each.status === 'failed');
  return isFinding || taken.failures.length > 0 ? 1 : 0;
}

export function visualCommand(): Command {
  return new Command('visual')
    .description('photograph every case in a browser, compare with the baselines, write a report')
    .argument('[globs...]', 'component or stories files')
    .option('--update', 'approve the pictures, and remove baselines whose case is gone')
    .option('--filter <text>', 'only the pictures whose name holds this text (repeatable)', collect)
    .option('--shard <i/n>', 'only the i-th of n parts of the work', parseShard)
    .option('--browser <path>', 'the Chromium, Chrome or Edge to use')
    .action(runJob(visual));
}
