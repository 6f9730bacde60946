import path from 'node:path';
import type { Job } from '../../generate/job.ts';
import { relativeTo } from '../../model/support/paths.ts';
import { shellQuote } from '../../model/support/shell-quote.ts';
import type { ApprovalCommand } from '../../visual/report/cards.ts';
import type { VisualFlags } from '../../visual/visual-flags.ts';

/** The flags that decide which pictures there are and where they go. */
const CARRIED = ['testsRoot', 'config', 'tsconfig', 'maxCases', 'seed', 'browser'] as const;

/** Commands to run in the same folder as this one: for one picture, or for all of this run's. */
export function approvalCommands(job: Job, globs: string[], flags: VisualFlags): ApprovalCommand {
  const { ignore = [], filter = [], shard } = flags;
  const carried = [
    ...CARRIED.flatMap((name) => (name in flags ? `--${name}=${flags[name]}` : [])),
    ...(flags.a11y ? ['--a11y'] : []),
  ];
  const wholeRun = [
    ...globs,
    ...carried,
    ...(flags.changed ? [`--changed=${flags.changed}`] : []),
    ...ignore.map((glob) => `--ignore=${glob}`),
    ...filter.map((text) => `--filter=${text}`),
    ...(shard ? [`--shard=${shard.index}/${shard.count}`] : []),
  ];
  return (result) => {
    const source = result && relativeTo(job.cwd, path.join(job.root, result.source));
    const words = source
      ? [source.replace(/^-/, './-'), ...carried, `--filter=${path.posix.basename(result.name)}`]
      : wholeRun;
    return [
      'npx --no-install snappify visual',
      ...words.map((word) => shellQuote(word)),
      '--update',
    ].join(' ');
  };
}
