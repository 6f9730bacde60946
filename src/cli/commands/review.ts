import { Command, Option } from 'commander';
import type { Job } from '../../generate/job.ts';
import type { Group } from '../../review/groups.ts';
import type { ReviewFlags } from '../../review/review.ts';
import { ask, isYes } from '../ask.ts';
import { changedOption, repeatable } from '../flags.ts';
import { tellGitHub } from '../print/github.ts';
import { describeGroup, markdownOf, summaryOf } from '../print/review-summary.ts';
import { print, printable } from '../print/terminal-text.ts';
import { runJob } from '../run-job.ts';

export const mayAsk = ({ json, markdown, accept }: ReviewFlags): boolean =>
  process.stdin.isTTY && process.stdout.isTTY && !json && !markdown && !accept;

export async function askAbout(groups: Group[]): Promise<Group[]> {
  const accepted: Group[] = [];
  for (const [index, group] of groups.entries()) {
    console.log(`\n${printable(describeGroup(group))}`);
    const answer = await ask(`Accept ${index + 1} of ${groups.length}? [y/N/q] `);
    if (answer === undefined || answer.startsWith('q')) break;
    if (isYes(answer)) accepted.push(group);
  }
  return accepted;
}

async function reviewChanges(job: Job, globs: string[], flags: ReviewFlags): Promise<number> {
  const asks = mayAsk(flags);
  const result = await (
    await import('../../review/review.ts')
  ).review(job, globs, flags, asks ? askAbout : undefined);
  print(flags, result, () =>
    flags.markdown ? markdownOf(result).join('\n\n') : summaryOf(result, { listsGroups: !asks }),
  );
  tellGitHub(job.root, markdownOf(result), result.groups);
  return result.groups.length + result.failures.length > 0 ? 1 : 0;
}

export function reviewCommand(): Command {
  return new Command('review')
    .description('run the tests, show each distinct change once, and accept those that are meant')
    .argument('[globs...]', 'only the tests that load these component files')
    .option('--accept <id>', 'store this change, or "all" (repeatable)', repeatable)
    .addOption(new Option('--markdown', 'print a summary for a pull request').conflicts('json'))
    .addOption(changedOption('tests'))
    .action(runJob(reviewChanges));
}
