import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Case } from '../../model/case.ts';
import type { UserStep } from '../../model/steps.ts';
import { isNew } from '../../model/support/is-new.ts';
import type { Gestures, Move, Outcome, Walk } from '../messages.ts';
import type { Renders } from '../search/trials.ts';

/** The moves that were made from one case, in order. */
export interface Path {
  start: Case;
  moves: Move[];
}

export interface Walked {
  paths: Path[];
  /** Each ends in the move that threw, or that hung or ended the runner if it `isFatal`. */
  crashes: { path: Path; cause: string; isFatal?: true; thrownAt?: string }[];
  /** The marks of the handlers on controls that have no accessible name. */
  nameless: Set<number>;
}

export interface WalkSettings {
  render: Renders;
  gestures: Gestures;
  /** The marks that are reached without a step. */
  hits: number[];
  /** Under other props, also tries the moves that reached no mark. */
  triesAllAgain?: true;
  /** Whether moves that were made elsewhere are worth making again from this case. */
  repeatsFrom?: (start: Case) => boolean;
  maxWalks: number;
  /** In the unit of a move's `work`: for any walk, and for those that the component's own handlers call for. */
  maxWork: { any: number; own: number };
}

/** Moves that lead to a state, beyond which no walk starts. */
const MAX_DEPTH = 3;
/** Walks that found nothing, after which only the component's own handlers get more. */
const MAX_FRUITLESS = 3;
/** Each costs a wait and a restart. */
const MAX_HANGS = 4;
/** Moves that do something, in one walk. Five interactions must be able to hold all handlers. */
const USEFUL = { least: 4, most: 8, handlersForEach: 3 };

export const stepsIn = (moves: Move[]): UserStep[] => moves.flatMap(({ steps }) => steps);
export const workIn = (moves: Move[]): number => moves.reduce((sum, { work }) => sum + work, 0);

const FOLLOWS = /^(wait|succeed|fail|reject) /;

/** What follows by itself needs the move that started it, even if that showed nothing. */
export const isFollowing = (move: Move | undefined): boolean => FOLLOWS.test(move?.key ?? '');

/** Sending a form as it stands leads nowhere, unless something follows from it. */
export const leadingTo = (moves: Move[], next = ''): Move[] =>
  moves.filter(
    (move, at) =>
      (move.changed > 0 &&
        !(
          move.key.startsWith('submit form') &&
          move.did === 0 &&
          (moves[at + 1]?.key ?? next).includes(' form ')
        )) ||
      FOLLOWS.test(moves[at + 1]?.key ?? next),
  );

/** Whether a move is aimed at the component's own code, or lies inside a component whose handler has not worked yet. */
function isOwn(key: string, called: Set<number>): boolean {
  const [, hits] = / in:([\d,]+)/.exec(key) ?? [];
  return (
    /^(succeed|fail|reject) | own:|^wait after the start/.test(key) ||
    (hits?.split(',').some((hit) => !called.has(Number(hit))) ?? false)
  );
}

/** A walk that hangs gives no outcome, so its moves are read from its log. */
export async function walkOnce(
  render: (walk: Walk) => Promise<Outcome>,
  walk: Omit<Walk, 'log'>,
): Promise<Outcome> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-walk-'));
  const log = path.join(folder, 'moves.json');
  try {
    const outcome = await render({ ...walk, log });
    const text = outcome.isFatal && fs.existsSync(log) ? fs.readFileSync(log, 'utf8') : '';
    return text.endsWith('}]') ? { ...outcome, moves: JSON.parse(text) as Move[] } : outcome;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

type Planned = Path & { wanted?: string[]; isAgain?: true };

/** Walks from each case until all that was on offer is tried, and then tries the same again under other props. */
export async function walkFrom(
  starts: Case[],
  {
    render,
    gestures,
    hits,
    maxWalks,
    maxWork,
    triesAllAgain,
    repeatsFrom = () => true,
  }: WalkSettings,
): Promise<Walked> {
  const walked: Walked = { paths: [], crashes: [], nameless: new Set() };
  const [known, called] = [new Set(hits), new Set<number>()];
  const [tried, hung] = [new Set<string>(), new Set<string>()];
  const queue: Planned[] = starts.map((start) => ({ start, moves: [] }));
  const again: Planned[] = starts
    .slice(1)
    .filter(repeatsFrom)
    .map((start) => ({ start, moves: [], isAgain: true }));
  const spent = { walks: 0, work: 0, fruitless: 0, hangs: 0 };
  const { least, most, handlersForEach } = USEFUL;
  const maxUseful = Math.min(most, Math.max(least, Math.ceil(gestures.handlers / handlersForEach)));
  const isForOwn = ({ wanted }: Planned): boolean =>
    wanted?.some((key) => !tried.has(key) && isOwn(key, called)) ?? called.size < gestures.handlers;
  const choose = (): Planned | undefined => {
    const open = queue.filter(({ wanted }) => !wanted?.every((key) => tried.has(key)));
    const own = spent.work < maxWork.own ? open.find(isForOwn) : undefined;
    const mayGoOn = spent.work < maxWork.any && (triesAllAgain ?? spent.fruitless < MAX_FRUITLESS);
    const next = own ?? (mayGoOn ? open[0] : undefined);
    if (next) return queue.splice(queue.indexOf(next), 1)[0];
    return spent.work < maxWork.any && tried.size > 0 ? again.shift() : undefined;
  };
  while (spent.walks < maxWalks && spent.hangs < MAX_HANGS) {
    const from = choose();
    if (!from) break;
    const { start, moves: prefix, isAgain } = from;
    const isIdle = (key: string): boolean =>
      !walked.paths.some(({ moves }) =>
        moves.some((move) => move.key === key && move.hits.length > 0),
      );
    const outcome = await walkOnce(
      (walk) => render({ ...start, steps: stepsIn(prefix) }, { walk }),
      {
        tried: [...tried].filter(
          (key) => !isAgain || hung.has(key) || (!triesAllAgain && isIdle(key)),
        ),
        after: prefix.at(-1)?.key ?? 'the start',
        isAsking: isFollowing(prefix.at(-1)) || Boolean(prefix.at(-1)?.did),
        hits: [...known],
        called: isAgain ? [] : [...called],
        gestures,
        maxUseful,
      },
    );
    const { moves = [], untried = [], work = 1, error, isFatal, thrownAt } = outcome;
    for (const id of outcome.nameless ?? []) walked.nameless.add(id);
    const size = known.size;
    for (const move of moves) {
      tried.add(move.key);
      for (const hit of move.hits) known.add(hit);
      for (const hit of move.did + move.changed > 0 ? move.called : []) called.add(hit);
    }
    const isFruitful = known.size > size || moves.some(({ did }) => did > 0);
    spent.walks += moves.length > 0 ? 1 : 0.25;
    spent.fruitless += isFruitful ? 0 : moves.length > 0 ? 1 : 0.5;
    spent.work += work + workIn([...prefix, ...moves]);
    spent.hangs += Number(isFatal ?? false);
    if (isFatal && moves.length > 0) hung.add(moves.at(-1)!.key);
    const done = error === undefined ? moves : moves.slice(0, -1);
    if (done.length > 0) walked.paths.push({ start, moves: [...prefix, ...done] });
    if (error !== undefined && moves.length > 0)
      walked.crashes.push({
        path: { start, moves: [...prefix, ...moves] },
        cause: error,
        isFatal,
        thrownAt,
      });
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
