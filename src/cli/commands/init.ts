import { Command } from 'commander';
import type { Job, SharedFlags } from '../../generate/job.ts';
import { SnappifyError, UsageError } from '../../model/errors.ts';
import { ask, isYes } from '../ask.ts';
import { shardOption } from '../flags.ts';
import { print, printable } from '../print/terminal-text.ts';
import { runJob } from '../run-job.ts';

type InitFlags = SharedFlags & { yes?: boolean; dryRun?: boolean; ci?: boolean; agents?: boolean };

async function isConfirmed(): Promise<boolean> {
  const answer = await ask('Go ahead? [y/N] ');
  if (answer !== undefined || process.stdin.isTTY) return isYes(answer);
  throw new UsageError({
    cause: '\nNothing was changed, since no answer came.',
    remedy: 'Pass --yes to go ahead without being asked.',
  });
}

async function init(job: Job, globs: string[], flags: InitFlags): Promise<number> {
  const [{ planInit }, { applyChanges }, { guard }, { describeChange, planText, summaryOf }] =
    await Promise.all([
      import('../../init/plan.ts'),
      import('../../init/change.ts'),
      import('../../init/guard.ts'),
      import('../print/init-summary.ts'),
    ]);
  const plan = await planInit(job, globs);
  if (flags.ci)
    plan.changes.push(...(await import('../../init/workflow.ts')).workflowChanges(job.root));
  const offer = (await import('../../init/agents.ts')).offerToAgents(job.root, flags.agents);
  plan.changes.push(...offer.changes);
  const text = [planText(job.root, plan), offer.note ?? []].flat().join('\n');
  const told = { ...plan, changes: plan.changes.map((change) => describeChange(job.root, change)) };
  if (flags.dryRun) {
    print(flags, told, () => text);
    return 0;
  }
  console[flags.json ? 'error' : 'log'](printable(text));
  if (plan.changes.some(({ kind }) => kind === 'manual'))
    throw new SnappifyError({
      cause: 'Nothing was changed.',
      remedy: 'Make the edit above, then run init again.',
    });
  if (!flags.yes && !(await isConfirmed())) {
    console.error('Nothing was changed.');
    return 1;
  }
  await applyChanges(job.root, plan.changes);
  const guarded = await guard(job);
  print(flags, { ...told, ...guarded }, () => summaryOf(job, plan, guarded));
  return guarded.errors.length > 0 || guarded.components === 0 ? 1 : 0;
}

export function initCommand(): Command {
  return new Command('init')
    .description('set the project up, then write, tune and run its tests until they pass')
    .argument('[globs...]', 'component files (default: all that are found)')
    .option('-y, --yes', 'go ahead without asking')
    .option('--ci', 'also write a workflow for GitHub Actions')
    .option('--agents', 'point coding agents to the skill file, even if that creates AGENTS.md')
    .option('--no-agents', 'leave AGENTS.md as it is')
    .addOption(shardOption())
    .option('--dry-run', 'only tell what would change')
    .action(runJob(init));
}
