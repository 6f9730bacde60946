import { Causes } from '../generate/causes.ts';
import { changedSince, reachOf } from '../generate/changed.ts';
import { findSources } from '../generate/find-sources.ts';
import type { Job, SharedFlags } from '../generate/job.ts';
import { UsageError } from '../model/errors.ts';
import { acceptEdits } from './accept.ts';
import {
  type ChangedSnapshot,
  compareSnapshots,
  findTests,
  type OtherFailure,
} from './changed-snapshots.ts';
import { groupChanges, type Group } from './groups.ts';

export interface ReviewFlags extends SharedFlags {
  accept?: string[];
  markdown?: boolean;
  changed?: string;
}

/** With `--json` this is printed, so its fields are public. */
export interface Review {
  /** The changes that are still open, the largest first. */
  groups: Group[];
  accepted: Group[];
  failures: OtherFailure[];
  testFiles: number;
}

function testsFor(job: Job, globs: string[], changed: string | undefined): string[] {
  const all = findTests(job);
  if (all.length === 0)
    throw new UsageError({
      cause: 'No test of this project uses Snappify.',
      remedy: 'Run: npx --no-install snappify init',
    });
  const { components = [], stories = [] } = globs.length > 0 ? findSources(job, globs) : {};
  job.reader.expect(all);
  const hasChanged = changedSince(job, changed);
  const isAsked = (test: string): boolean => {
    const reached = globs.length > 0 && reachOf(job, [test]);
    return !reached || [...components, ...stories].some((source) => reached.has(source));
  };
  return all.filter((test) => hasChanged([test]) && isAsked(test));
}

function chosenBy(ids: string[], groups: Group[]): Group[] {
  const unknown = ids.find((id) => id !== 'all' && !groups.some((group) => group.id === id));
  // To give up a case because it throws takes more than one word.
  if (unknown === undefined)
    return groups.filter(
      ({ id, what }) => ids.includes(id) || (ids.includes('all') && what !== 'error'),
    );
  throw new UsageError({
    cause: `No open change has the id ${JSON.stringify(unknown)}, so nothing was accepted.`,
    remedy:
      groups.length > 0
        ? `Use "all", or one of: ${groups.map(({ id }) => id).join(', ')}.`
        : 'No change is open.',
  });
}

export type Ask = (groups: Group[]) => Promise<Group[]>;

export async function review(
  job: Job,
  globs: string[],
  flags: ReviewFlags,
  ask?: Ask,
): Promise<Review> {
  const tests = testsFor(job, globs, flags.changed);
  job.reader.close();
  const { changed, failures } = await compareSnapshots(job, tests);
  return { ...(await decide(job, changed, flags, ask)), failures, testFiles: tests.length };
}

/** Accepts the changes that the flags name, or else those that `ask` says yes to. */
export async function decide(
  job: Job,
  changed: ChangedSnapshot[],
  flags: ReviewFlags,
  ask?: Ask,
): Promise<Pick<Review, 'groups' | 'accepted'>> {
  const occurrences = groupChanges(changed, new Causes(job, flags.changed));
  const groups = [...occurrences.keys()];
  const accepted = flags.accept ? chosenBy(flags.accept, groups) : ((await ask?.(groups)) ?? []);
  acceptEdits(
    job,
    accepted.flatMap((group) => occurrences.get(group)!),
  );
  return { groups: groups.filter((group) => !accepted.includes(group)), accepted };
}
