import type { Case } from '../../model/case.ts';
import type { UserStep } from '../../model/steps.ts';
import { isNew } from '../../model/support/is-new.ts';
import type { Gestures, Move } from '../messages.ts';
import { MAX_FATAL, type Renders } from '../search/trials.ts';

/** The moves that were made from one case, in order. */
export interface Path {
  start: Case;
  moves: Move[];
}

export interface Walked {
  paths: Path[];
  /** Each ends in the move that threw. */
  crashes: { path: Path; cause: string }[];
}

export interface WalkSettings {
  render: Renders;
  gestures: Gestures;
  /** The marks that are reached without a step. */
  hits: number[];
  /** Under other props, also tries the moves that reached no mark. */
  triesAllAgain?: true;
  maxWalks: number;
  /** Of processor time. It only ends the walks on a component that is slow to draw. */
  maxMilliseconds: number;
}

/** Moves that lead to a state, beyond which no walk starts. */
const MAX_DEPTH = 3;

export const stepsIn = (moves: Move[]): UserStep[] => moves.flatMap(({ steps }) => steps);

/** What follows by itself needs the move that started it, even if that showed nothing. */
export const isFollowing = (move: Move | undefined): boolean =>
  /^(wait|succeed|fail) /.test(move?.key ?? '');

const leadingTo = (moves: Move[], next?: string): Move[] =>
  moves.filter(
    (move, at) =>
      move.changed > 0 ||
      isFollowing(moves[at + 1] ?? (next === undefined ? undefined : { ...move, key: next })),
  );

/** Walks from each case until all that was on offer is tried, and then tries the same again under other props. */
export async function walkFrom(
  starts: Case[],
  { render, gestures, hits, maxWalks, maxMilliseconds, triesAllAgain }: WalkSettings,
): Promise<Walked> {
  const walked: Walked = { paths: [], crashes: [] };
  const [known, tried] = [new Set(hits), new Set<string>()];
  const queue: (Path & { wanted?: string[]; isAgain?: true })[] = starts.map((start) => ({
    start,
    moves: [],
  }));
  const again = starts.slice(1).map((start) => ({ start, moves: [], isAgain: true as const }));
  let [walks, milliseconds, fatal] = [0, 0, 0];
  while (walks < maxWalks && milliseconds < maxMilliseconds && fatal < MAX_FATAL) {
    const from = queue.shift() ?? (tried.size > 0 ? again.shift() : undefined);
    if (!from) break;
    if ('wanted' in from && from.wanted?.every((key) => tried.has(key))) continue;
    const { start, moves: prefix, isAgain } = from;
    const isIdle = (key: string): boolean =>
      !walked.paths.some(({ moves }) =>
        moves.some((move) => move.key === key && move.hits.length > 0),
      );
    const walk = {
      tried: [...tried].filter((key) => !isAgain || (!triesAllAgain && isIdle(key))),
      after: prefix.at(-1)?.key,
      hits: [...known],
      gestures,
    };
    const {
      moves = [],
      untried = [],
      error,
      cost,
      isFatal,
    } = await render({ ...start, steps: stepsIn(prefix) }, { walk });
    walks += moves.length > 0 ? 1 : 0.25;
    milliseconds += cost;
    fatal += Number(isFatal ?? false);
    for (const move of moves) {
      tried.add(move.key);
      for (const hit of move.hits) known.add(hit);
    }
    const done = error === undefined ? moves : moves.slice(0, -1);
    if (done.length > 0) walked.paths.push({ start, moves: [...prefix, ...done] });
    if (error !== undefined && moves.length > 0)
      walked.crashes.push({ path: { start, moves: [...prefix, ...moves] }, cause: error });
    // Each move that was passed over is tried from the first state that offered it.
    const seen = new Set(tried);
    const next = [...moves.map(({ passed }) => passed), untried].flatMap((offered, at) => {
      const wanted = offered.filter((key) => isNew(seen, key));
      const way = leadingTo([...prefix, ...moves.slice(0, at)], wanted[0]);
      return wanted.length > 0 && moves.length > 0 && way.length <= MAX_DEPTH && at <= done.length
        ? [{ start, moves: way, wanted }]
        : [];
    });
    queue.unshift(...next);
  }
  return walked;
}
