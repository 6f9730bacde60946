import { distinctCases } from '../../fixtures/cases/case-of.ts';
import type { Case } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';
import { MAX_INTERACTIONS, type UserStep } from '../../model/steps.ts';
import { isNew } from '../../model/support/is-new.ts';
import type { Value } from '../../model/value.ts';
import type { Move } from '../messages.ts';
import { gistOf, type Failure } from '../search/findings.ts';
import { TOO_SLOW, type Renders } from '../search/trials.ts';
import { gesturesNamedIn } from './gestures.ts';
import { startsOf, withParts } from './starts.ts';
import { titleOfSteps } from './step-titles.ts';
import { isFollowing, stepsIn, walkFrom, type Path, type Walked } from './walks.ts';

export interface Explored {
  interactions: Case[];
  /** The marks that they reach. */
  hits: number[];
  failures: Failure[];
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

const BUDGET = { maxWalks: 16, maxMilliseconds: 1500 };
const WEIGHTS = { hit: 5, did: 4, changed: 2 };
const PRICE_OF_STEP = 0.2;
const MAX_CHECKS = MAX_INTERACTIONS + 4;
/** A step that changes more lines than this has opened something. */
const OPENS = 8;

function featuresOf({ key, hits, did, changed }: Move): [name: string, weight: number][] {
  return [
    ...hits.map((hit): [string, number] => [`hit ${hit}`, WEIGHTS.hit]),
    ...(did > 0 ? [[`did ${key}`, WEIGHTS.did] as [string, number]] : []),
    ...(changed > 0 ? [[`changed ${key}`, WEIGHTS.changed] as [string, number]] : []),
  ];
}

const gainOf = (moves: Move[], shown: Set<string>): number =>
  [...new Map(moves.flatMap(featuresOf))].reduce(
    (sum, [name, weight]) => sum + (shown.has(name) ? 0 : weight),
    0,
  ) -
  PRICE_OF_STEP * stepsIn(moves).length;

/** The shortest form first: only the moves that add something, then those too that may lead to them. */
function formsOf({ moves }: Path, shown: Set<string>): Move[][] {
  const seen = new Set(shown);
  const adds = moves.map(
    (move) => featuresOf(move).filter(([name]) => isNew(seen, name)).length > 0,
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

/** The fewest moves that still throw. An answer of ours that says nothing is no fault of the component's. */
async function failuresIn({ crashes }: Walked, render: Renders): Promise<Failure[]> {
  const failures = new Map<string, Failure>();
  for (const {
    path: { start, moves },
    cause,
  } of crashes.slice(0, 3)) {
    if (moves.at(-1)!.key.startsWith('succeed') || failures.has(gistOf(cause))) continue;
    for (const own of [moves.slice(-1), moves.slice(-2), moves]) {
      const example = { ...start, steps: stepsIn(own) };
      if (own !== moves && gistOf((await render(example)).error ?? '') !== gistOf(cause)) continue;
      failures.set(gistOf(cause), { example, cause });
      break;
    }
  }
  return [...failures.values()];
}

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
    render,
    hits,
    gestures: gesturesNamedIn(sourceText),
  });
  const shown = new Set(hits.map((hit) => `hit ${hit}`));
  const explored: Explored = {
    interactions: [],
    hits: [],
    failures: await failuresIn(walked, render),
  };
  const open = new Set(walked.paths);
  const digests = new Set<string>();
  for (
    let checks = 0;
    explored.interactions.length < MAX_INTERACTIONS && checks < MAX_CHECKS;
    checks++
  ) {
    const [path] = [...open]
      .filter(({ moves }) => gainOf(moves, shown) > 1)
      .sort((a, b) => gainOf(b.moves, shown) - gainOf(a.moves, shown));
    if (!path) break;
    open.delete(path);
    const wanted = path.moves
      .flatMap((move) => move.hits)
      .filter((hit) => !shown.has(`hit ${hit}`));
    const forms = formsOf(path, shown);
    for (const moves of forms) {
      const steps = stepsIn(moves);
      const entry: Case = { ...path.start, title: titleOfSteps(steps), steps };
      const outcome = await render({ ...entry, isInteraction: true });
      const isWhole = moves === forms.at(-1) || wanted.every((hit) => outcome.hits.includes(hit));
      if (outcome.error !== undefined || !isWhole) continue;
      const isSteady =
        outcome.cost < TOO_SLOW &&
        !outcome.isDated &&
        (await render({ ...entry, isInteraction: true })).digest === outcome.digest;
      if (isSteady && !outcome.isIdle && isNew(digests, outcome.digest)) {
        explored.interactions.push(entry);
        explored.hits.push(...outcome.hits);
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
