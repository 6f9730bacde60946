import { distinctCases } from '../../fixtures/cases/case-of.ts';
import type { Case } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';
import { DATA } from '../../model/data.ts';
import { MAX_INTERACTIONS, type UserStep } from '../../model/steps.ts';
import { isNew } from '../../model/support/is-new.ts';
import { keyOf, lastNameOf, propAt, type Value } from '../../model/value.ts';
import type { Move, Outcome } from '../messages.ts';
import type { FailedCase } from '../search/findings.ts';
import type { Renders } from '../search/trials.ts';
import { failuresIn } from './failures.ts';
import { gesturesNamedIn } from './gestures.ts';
import { limitCases } from './limit-cases.ts';
import { startsOf, withParts } from './starts.ts';
import { titleOfSteps } from './step-titles.ts';
import { succeededIn } from './success.ts';
import { isFollowing, stepsIn, walkFrom, workIn, type Path } from './walks.ts';

export interface Explored {
  interactions: Case[];
  /** The marks that they reach. */
  hits: number[];
  failures: FailedCase[];
  nameless: number[];
  /** The steps that bring the most content into view, if any do. */
  opening?: UserStep[];
}

export interface Exploring {
  render: Renders;
  /** The marks that the cases reach. */
  hits: number[];
  sourceText: string;
  /** Children made of the component's own parts, if it has any. */
  parts: Value[];
}

const BUDGET = { maxWalks: 20, maxWork: { any: 120, own: 600 } };
const LISTENS = /\bon[A-Z]|<\w*[fF]orm\b|addEventListener/;
/** In a source that listens to nothing, steps mostly repeat the tests of what it draws. */
const WORK_FOR_OTHERS = { any: 60, own: 60 };
/** With more work than this, a test gets more time. */
const SLOW_WORK = 20;
const WEIGHTS = { sent: 20, called: 10, limits: 9, hit: 5, did: 4, changed: 2 };
const PRICE_OF_MOVE = 0.2;
const MAX_CHECKS = MAX_INTERACTIONS + 4;
/** A step that changes more lines than this has opened something. */
const OPENS = 8;

type Feature = [name: string, weight: number];

function featuresOf(move: Move, at: number, moves: Move[]): Feature[] {
  const { key, hits, called, did, changed, sent } = move;
  const reached = hits.map((hit): Feature => [`hit ${hit}`, WEIGHTS.hit]);
  // A request that is lost most often ends as one that fails.
  if (key.startsWith('reject')) return reached;
  // A test misses a handler that is gone, unless its snapshot holds what that did.
  const shows = did + changed > 0 || isFollowing(moves[at + 1]);
  const others: [...Feature, boolean][] = [
    ...called.map((hit): [...Feature, boolean] => [`called ${hit}`, WEIGHTS.called, shows]),
    [`sent ${key.replace('required ', '')}`, WEIGHTS.sent, sent !== undefined],
    [`did ${key}`, WEIGHTS.did, did > 0],
    [`changed ${key}`, WEIGHTS.changed, changed > 0],
  ];
  return [
    ...reached,
    ...others.flatMap(([name, weight, holds]): Feature[] => (holds ? [[name, weight]] : [])),
  ];
}

const gainOf = (moves: Move[], shown: Set<string>): number =>
  [...new Map(moves.flatMap(featuresOf))].reduce(
    (sum, [name, weight]) => sum + (shown.has(name) ? 0 : weight),
    0,
  ) -
  PRICE_OF_MOVE * moves.length;

/** The shortest form first: only the moves that add something, then those too that may lead to them. */
function formsOf({ moves }: Path, shown: Set<string>): Move[][] {
  const seen = new Set(shown);
  const adds = moves.map(
    (move, at) => featuresOf(move, at, moves).filter(([name]) => isNew(seen, name)).length > 0,
  );
  const upToLast = moves.slice(0, adds.lastIndexOf(true) + 1);
  const isNeeded = (at: number): boolean =>
    adds[at]! || (isFollowing(upToLast[at + 1]) && isNeeded(at + 1));
  const forms = [
    upToLast.filter((_, at) => isNeeded(at)),
    upToLast.filter((move, at) => isNeeded(at) || move.changed > 0),
    upToLast,
  ];
  return forms.filter(
    (form, at) => stepsIn(form).length > 0 && form.length !== forms[at - 1]?.length,
  );
}

/** The steps that fill in a form: all of its move but the last, which sends it. */
const fillingIn = (moves: Move[]): Set<UserStep> =>
  new Set(moves.flatMap(({ key, steps }) => (key.startsWith('fill in') ? steps.slice(0, -1) : [])));

/** Finds what a user can do, and keeps the few short and steady sequences that add the most. */
export async function findInteractions(
  component: Component,
  cases: Case[],
  { render, hits, sourceText, parts }: Exploring,
): Promise<Explored> {
  const filled = await withParts(component, cases, parts, render);
  const starts = startsOf(component, filled);
  const walked = await walkFrom(starts, {
    ...BUDGET,
    ...(!LISTENS.test(sourceText) && { maxWork: WORK_FOR_OTHERS }),
    render,
    hits,
    gestures: gesturesNamedIn(sourceText),
    // A hook that is held in one state cannot answer a step as it really would.
    repeatsFrom: ({ props }) =>
      (component.learned ?? []).every(
        ({ name, answer }) =>
          lastNameOf(answer.callee) !== 'hook' ||
          keyOf(propAt(props, DATA + name)) === keyOf(propAt(starts[0]!.props, DATA + name)),
      ),
  });
  const shown = new Set(hits.map((hit) => `hit ${hit}`));
  const explored: Explored = {
    interactions: [],
    hits: [],
    failures: await failuresIn(walked, render),
    nameless: [...walked.nameless],
  };
  const open = new Set(walked.paths);
  const digests = new Set<string>();
  const keepIfSteady = async (entry: Case, outcome: Outcome, work: number): Promise<boolean> => {
    if (outcome.isDated || outcome.isIdle || digests.has(outcome.digest)) return false;
    if ((await render({ ...entry, isInteraction: true })).digest !== outcome.digest) return false;
    digests.add(outcome.digest);
    explored.interactions.push({ ...entry, ...(work > SLOW_WORK && { isSlow: true }) });
    explored.hits.push(...outcome.hits);
    return true;
  };
  /** Each ends in a move that sent a form with limits. */
  const limited: Path[] = [];
  for (
    let checks = 0;
    explored.interactions.length < MAX_INTERACTIONS && checks < MAX_CHECKS;
    checks++
  ) {
    const [path] = [...open]
      .filter(({ moves }) => gainOf(moves, shown) > 1)
      .sort((a, b) => gainOf(b.moves, shown) - gainOf(a.moves, shown));
    if (limited.length > 0 && (!path || gainOf(path.moves, shown) < WEIGHTS.limits)) {
      for (const { entry, work } of limitCases(limited.shift()!)) {
        const outcome = await render({ ...entry, isInteraction: true });
        if (outcome.error !== undefined) continue;
        if (await keepIfSteady(entry, outcome, work))
          for (const hit of outcome.hits) shown.add(`hit ${hit}`);
        break;
      }
      continue;
    }
    if (!path) break;
    open.delete(path);
    const wanted = path.moves
      .flatMap((move) => move.hits)
      .filter((hit) => !shown.has(`hit ${hit}`));
    const forms = formsOf(path, shown);
    for (const moves of forms) {
      const steps = stepsIn(moves);
      const outcome = await render({ ...path.start, steps, isInteraction: true });
      const needed = [...wanted, ...moves.flatMap(({ called }) => called)];
      const isWhole = moves === forms.at(-1) || needed.every((hit) => outcome.hits.includes(hit));
      if (outcome.error !== undefined || !isWhole) continue;
      const succeeded = await succeededIn({ ...path, moves }, outcome, render);
      const title = titleOfSteps(steps, { succeeded, filling: fillingIn(moves) });
      if (await keepIfSteady({ ...path.start, title, steps }, outcome, workIn(moves))) {
        const sending = moves.findIndex(
          ({ key, sent }) =>
            sent?.rounds.length && isNew(shown, `limits ${key.replace('required ', '')}`),
        );
        if (sending >= 0) limited.push({ ...path, moves: moves.slice(0, sending + 1) });
        for (const [name] of moves.flatMap(featuresOf)) shown.add(name);
      }
      break;
    }
  }
  const openings = walked.paths
    .filter(({ start }) => start === starts[0] && filled === cases)
    .map(({ moves }) => moves.slice(0, isFollowing(moves[1]) ? 2 : 1))
    .filter((moves) => moves.at(-1)!.changed > OPENS && /^(click|hover|wait)/.test(moves[0]!.key));
  const [opening] = openings.sort((a, b) => b.at(-1)!.changed - a.at(-1)!.changed);
  return {
    ...explored,
    interactions: distinctCases(explored.interactions),
    opening: opening && stepsIn(opening),
  };
}
