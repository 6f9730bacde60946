import type { Case } from '../../model/case.ts';
import { dataIn, LOADING } from '../../model/data.ts';
import { NOT_SUPPLIED } from '../../model/learned.ts';
import { keyOf } from '../../model/value.ts';
import { hitOf, type Mark } from '../messages.ts';
import type { Search } from './explore.ts';
import { reduce } from './first-render.ts';
import { keyOfCandidate } from './space.ts';
import { renders, type Trial } from './trials.ts';

export interface FailedCase {
  example: Case;
  cause: string;
  thrownAt?: string;
  /** A fresh runner could not change it. */
  isFinal?: true;
}

const MAX_SHRUNK = 3;
const MAX_SHRINKS = 12;
const MAX_IDLE_CHECKS = 20;

/** Messages that differ only in the values that they quote have one cause. */
export const gistOf = (message: string): string =>
  message
    .trim()
    .split('\n')[0]!
    .replace(/"[^"]*"|-?\d+(\.\d+)?/g, '_');

export const failureOf = ({ candidate, outcome }: Trial): FailedCase => ({
  example: candidate,
  cause: outcome.error!,
  thrownAt: outcome.thrownAt,
  isFinal: outcome.isFatal ?? outcome.neverMounted,
});

/** It waits for what the case never gives, or goes without what it was found to need. */
function isStarved({ candidate, outcome }: Trial): boolean {
  const given = Object.values(dataIn(candidate.props)).map(keyOf);
  return (
    given.includes(keyOf(NOT_SUPPLIED)) ||
    (given.includes(keyOf(LOADING)) && outcome.error!.includes('stayed suspended'))
  );
}

/** One small example for each way in which candidates threw. */
export async function failuresOf({ space, trials, judge }: Search): Promise<FailedCase[]> {
  const failed = trials.all
    .filter(
      (trial) =>
        !renders(trial) &&
        !trial.outcome.neverMounted &&
        !judge.isElsewhere(trial) &&
        !isStarved(trial) &&
        space.extrasOf(trial.candidate).every((extra) => typeof extra === 'string'),
    )
    .sort((a, b) => space.extrasOf(a.candidate).length - space.extrasOf(b.candidate).length);
  const failures = new Map<string, FailedCase>();
  for (const trial of failed) {
    const gist = gistOf(trial.outcome.error!);
    if (failures.has(gist)) continue;
    const isAlike = ({ outcome }: Trial): boolean =>
      outcome.error !== undefined && gistOf(outcome.error) === gist;
    const limit = trial.outcome.isFatal || failures.size >= MAX_SHRUNK ? 0 : MAX_SHRINKS;
    failures.set(gist, failureOf(await reduce(space, trials, trial, isAlike, limit)));
  }
  return [...failures.values()];
}

/** Whether two trials that differ only in this prop gave different output. */
function tellsApart({ space, trials }: Search, name: string): boolean {
  const digests = new Map<string, string>();
  return trials.all.some(({ candidate, outcome: { digest } }) => {
    const key = keyOfCandidate(space.without(candidate, [name]));
    if (!digests.has(key)) digests.set(key, digest);
    return digests.get(key) !== digest;
  });
}

/** The optional props that changed nothing alone, and that no kept case's output would miss. */
export async function idlePropsOf(search: Search, kept: Trial[]): Promise<string[]> {
  const { space, trials, judge, singles } = search;
  const { firstRender } = judge;
  const alone = [...singles].filter(([{ need }]) => need === undefined);
  const idle = new Set(alone.map(([{ name }]) => name));
  for (const [{ name }, { outcome }] of alone) {
    const isHandler = /^on[A-Z]|^ref$|Ref$/.test(name);
    const isInFirst = Object.hasOwn(firstRender.candidate.props, name);
    if (isHandler || isInFirst || outcome.digest !== firstRender.outcome.digest) idle.delete(name);
  }
  for (const name of idle) if (tellsApart(search, name)) idle.delete(name);
  let checks = 0;
  const check = async (trial: Trial, suspects: string[]): Promise<void> => {
    const names = suspects.filter((name) => Object.hasOwn(trial.candidate.props, name));
    if (names.length === 0) return;
    const isAffordable = checks++ < MAX_IDLE_CHECKS;
    const less = isAffordable && (await trials.run(space.without(trial.candidate, names)));
    if (less && less.outcome.digest === trial.outcome.digest) return;
    if (!less || names.length === 1) return names.forEach((name) => idle.delete(name));
    await check(trial, names.slice(0, names.length >> 1));
    await check(trial, names.slice(names.length >> 1));
  };
  for (const trial of kept) await check(trial, [...idle]);
  return [...idle].sort();
}

/** A condition has two branches, a path is one, and a value is none. */
export function branchesAt(
  { kind }: Mark,
  id: number,
  hits: Set<number>,
): { taken: number; total: number } {
  const total = { condition: 2, path: 1, value: 0, call: 0, element: 0, statement: 0 }[kind];
  const sides = [true, false].filter((side) => hits.has(hitOf(id, side))).length;
  return { taken: Math.min(sides, total), total };
}

export const branchesOf = (marks: Mark[], hits: Set<number>): { taken: number; total: number } =>
  marks
    .map((mark, id) => branchesAt(mark, id, hits))
    .reduce((sum, { taken, total }) => ({ taken: sum.taken + taken, total: sum.total + total }), {
      taken: 0,
      total: 0,
    });

/** The lines with a branch that none of `hits` takes. */
export function missedLinesOf(marks: Mark[], hits: Set<number>): number[] {
  const missed = marks.filter((mark, id) => {
    const { taken, total } = branchesAt(mark, id, hits);
    return taken < total;
  });
  return [...new Set(missed.map(({ line }) => line))].sort((a, b) => a - b);
}
