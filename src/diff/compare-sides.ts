import type { Job } from '../generate/job.ts';
import type { ChangedSnapshot } from '../review/changed-snapshots.ts';
import { markedSources } from '../tune/probe/in-runner-processes.ts';
import type { MarkedSource } from '../tune/probe/mark-source.ts';
import { compare } from './compare.ts';
import type { Diff, Place } from './result.ts';
import { paired, Side, type Subject } from './side.ts';

/** The files nearest to a change get a search for cases and steps. The others use those that they have. */
export const MAX_TUNED = 6;

const placeOf = ({ source, suite }: Subject): Place => ({
  source,
  component: suite.component.name,
});

/** Fills in what `result` says of the components, and gives the outputs that differ. */
export async function compareSides(
  job: Job,
  [base, head]: [Side, Side],
  { changed, marked }: { changed: string[]; marked: Map<string, MarkedSource> },
  result: Diff,
): Promise<ChangedSnapshot[]> {
  const pairs = paired(base, head);
  const isUnread = ({ source }: Subject): boolean =>
    base.unread.has(source) || head.unread.has(source);
  const unpaired = ({ subjects }: Side): Subject[] =>
    subjects.filter((each) => !pairs.flat().includes(each) && !isUnread(each));
  result.added = unpaired(head).map(placeOf);
  result.removed = unpaired(base).map(placeOf);
  result.moved = pairs
    .map(([from, to]) => ({ from: placeOf(from), to: placeOf(to) }))
    .filter(({ from, to }) => JSON.stringify(from) !== JSON.stringify(to));
  result.unknown = [...new Map([...base.unread, ...head.unread])].map(([source, reason]) => ({
    source,
    reason,
  }));

  const sources = [...new Set(head.subjects.map(({ source }) => source))];
  const own = sources.filter((source) => changed.includes(source));
  const near = [
    ...own,
    ...sources
      .filter((source) => !own.includes(source))
      .slice(0, Math.max(0, MAX_TUNED - own.length)),
  ];
  const nearAtBase = pairs.flatMap(([from, to]) => (near.includes(to.source) ? [from.source] : []));
  const snapshots: ChangedSnapshot[] = [];
  const progress = job.startProgress('Comparing', pairs.length + 1, { isSlow: true });
  await base
    .withRunner(markedSources(base.job, nearAtBase), (before) =>
      head.withRunner(marked, async (after) => {
        progress.step('finding cases');
        await Promise.all([base.tune(before, nearAtBase), head.tune(after, own)]);
        for (const [from, to] of pairs) {
          progress.step(to.source);
          const {
            changed: found,
            newStates,
            problem,
          } = await compare(
            { side: base, runner: before!, subject: from },
            { side: head, runner: after!, subject: to },
          );
          snapshots.push(...found);
          if (newStates.length > 0) result.newStates.push({ ...placeOf(to), titles: newStates });
          if (problem === undefined) result.compared += 1;
          else result.unknown.push({ ...placeOf(to), reason: problem });
        }
        // A new component has nothing to be compared with, but its lines count as reached.
        for (const subject of unpaired(head)) {
          const { cases, draw } = head.drawing(after!, subject, subject.suite.kept);
          for (const entry of cases) await draw(entry);
        }
      }),
    )
    .finally(() => progress.end());
  return snapshots;
}
