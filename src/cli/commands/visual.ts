import { Command } from 'commander';
import type { Job } from '../../generate/job.ts';
import { needsApproval } from '../../visual/results.ts';
import type { VisualFlags } from '../../visual/visual-flags.ts';
import { changedOption, repeatable, shardOption } from '../flags.ts';
import { approvalCommands } from '../print/approval-command.ts';
import { print } from '../print/terminal-text.ts';
import { summaryOf } from '../print/visual-summary.ts';
import { runJob } from '../run-job.ts';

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
    .option(
      '--filter <text>',
      'only the pictures whose name holds this text (repeatable)',
      repeatable,
    )
    .addOption(shardOption())
    .addOption(changedOption('pictures'))
    .option('--a11y', 'check each case with axe-core, and fail on violations that are new')
    .option('--browser <path>', 'the Chromium, Chrome or Edge to use')
    .action(runJob(visual));
}
