import { Command, Option } from 'commander';
import type { Job } from '../../generate/job.ts';
import type { ReviewFlags } from '../../review/review.ts';
import { repeatable } from '../flags.ts';
import { tellGitHub } from '../print/github.ts';
import { markdownOf, summaryOf } from '../print/review-summary.ts';
import { print } from '../print/terminal-text.ts';
import { section } from '../print/write-summary.ts';
import { runJob } from '../run-job.ts';
import { askAbout, mayAsk } from './review.ts';

async function runUpdate(job: Job, flags: ReviewFlags): Promise<number> {
  const asks = mayAsk(flags);
  const result = await (
    await import('../../update/update.ts')
  ).update(job, flags, asks ? askAbout : undefined);
  const { moved, written, skipped, errors, groups, failures } = result;
  const markdown = markdownOf(result, 'update');
  print(flags, result, () =>
    flags.markdown
      ? markdown.join('\n\n')
      : [
          ...section(
            'Moved or renamed, with their snapshots:',
            moved.map(({ from, to }) => `${from} -> ${to}`),
          ),
          ...section('Written:', written),
          ...section(
            'Skipped:',
            skipped.map(({ source, component, reason }) => `${source}  ${component}: ${reason}`),
          ),
          ...section('Failed:', errors),
          summaryOf(result, { listsGroups: !asks, command: 'update' }),
        ].join('\n'),
  );
  tellGitHub(job.root, markdown, groups);
  return groups.length + failures.length + errors.length > 0 ? 1 : 0;
}

export function updateCommand(): Command {
  return new Command('update')
    .description('after any edit: follow moves, guard what is new, and review what changed')
    .option('--accept <id>', 'store this change, or "all" (repeatable)', repeatable)
    .addOption(new Option('--markdown', 'print a summary for a pull request').conflicts('json'))
    .action((flags: ReviewFlags) => runJob<ReviewFlags>((job) => runUpdate(job, flags))([], flags));
}
