import { Command, Option } from 'commander';
import { print } from '../print/terminal-text.ts';
import { hasDifference } from '../../diff/result.ts';
import type { Job, SharedFlags } from '../../generate/job.ts';
import { asSnappifyError, UsageError } from '../../model/errors.ts';
import { ask, isYes } from '../ask.ts';
import { diffMarkdown, diffText } from '../print/diff-summary.ts';
import { tellGitHub } from '../print/github.ts';
import { runJob } from '../run-job.ts';

type DiffFlags = SharedFlags & {
  markdown?: boolean;
  exitCode?: boolean;
  pictures?: boolean;
  install?: boolean;
};

/** Undefined where nobody can answer, as in CI. */
async function mayInstall(lockfile: string): Promise<boolean | undefined> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return undefined;
  const question = `${lockfile} differs from the base's. Install the base's own packages in a temporary folder, with scripts off? [y/N] `;
  const answer = await ask(question);
  if (answer === 'quit') process.kill(process.pid, 'SIGINT');
  return isYes(answer);
}

async function showDiff(job: Job, ref: string | undefined, flags: DiffFlags): Promise<number> {
  const { diff } = await import('../../diff/diff.ts');
  const result = await diff(job, ref, { ...flags, mayInstall }).catch((error: unknown) => {
    // 1 is kept for a difference, so whatever stops the comparison gives 2.
    throw error instanceof UsageError
      ? error
      : new UsageError({ cause: asSnappifyError(error).message, remedy: 'Nothing was compared.' });
  });
  print(flags, result, () =>
    flags.markdown ? diffMarkdown(result).join('\n\n') : diffText(result),
  );
  tellGitHub(job.root, diffMarkdown(result), result.groups);
  return flags.exitCode && hasDifference(result) ? 1 : 0;
}

export function diffCommand(): Command {
  return new Command('diff')
    .description('show what a change did to the interface, with nothing stored')
    .argument(
      '[ref]',
      "the branch or commit to compare with (default: the remote's default branch, else main)",
    )
    .addOption(new Option('--markdown', 'print a summary for a pull request').conflicts('json'))
    .option('--pictures', 'also compare pictures, and write a report of those that differ')
    .option('--install', "where the lockfile differs, install the base's own packages")
    .option('--no-install', 'give the base the packages that are installed')
    .option('--exit-code', 'exit with 1 if anything differs, or could not be compared')
    .action((ref: string | undefined, flags: DiffFlags) =>
      runJob<DiffFlags>((job) => showDiff(job, ref, flags))([], flags),
    );
}
