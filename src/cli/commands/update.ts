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
  const { resolved, moved, written, skipped, findings, frozen, errors, groups, failures } = result;
  const markdown = markdownOf(result, 'update');
  print(flags, result, () =>
    flags.markdown
      ? markdown.join('\n\n')
      : [
          ...section('Merged from both sides; add them with git:', resolved),
          ...section(
            'Moved or renamed, with their snapshots:',
            moved.map(({ from, to }) => `${from} -> ${to}`),
          ),
          ...section('Written:', written),
          ...section(
            'Skipped:',
            skipped.map(({ source, component, reason }) => `${source}  ${component}: ${reason}`),
          ),
          ...section(
            'Left out, since they fail:',
            findings.map(({ source, example, cause }) => `${source}  ${example}: ${cause}`),
          ),
          ...section('Edited by hand, so they get no new cases:', frozen),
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
