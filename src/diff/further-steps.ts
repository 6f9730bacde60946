import type { Case, KeptCases } from '../model/case.ts';
import type { Component } from '../model/component.ts';
import { isNew } from '../model/support/is-new.ts';
import { gesturesNamedIn } from '../tune/interact/gestures.ts';
import { startsOf } from '../tune/interact/starts.ts';
import { titleOfSteps } from '../tune/interact/step-titles.ts';
import { stepsIn, walkFrom } from '../tune/interact/walks.ts';
import { type Mark, markIdOf } from '../tune/messages.ts';
import type { Renders } from '../tune/search/trials.ts';

const BUDGET = { maxWalks: 8, maxWork: { any: 40, own: 200 } };
const MAX_FURTHER = 8;

export interface Tried {
  render: Renders;
  /** What the kept cases and interactions reach. */
  hits: number[];
  /** The component's own, by id. */
  marks: Map<number, Mark>;
  sourceText: string;
}

/**
 * A test keeps only a few interactions, and none that shows nothing. A comparison stores nothing,
 * so it can afford the rest that run more of the component's code.
 */
export async function furtherSteps(
  component: Component,
  { cases }: KeptCases,
  { render, hits, marks, sourceText }: Tried,
): Promise<Case[]> {
  const reached = new Set(hits.map(markIdOf));
  if ([...marks].every(([id, { kind }]) => kind !== 'call' || reached.has(id))) return [];
  const gestures = gesturesNamedIn(sourceText);
  const settings = { ...BUDGET, render, hits, gestures };
  const { paths } = await walkFrom(startsOf(component, cases), settings);
  const known = new Set(hits);
  return paths
    .flatMap(({ start, moves }): Case[] => {
      const adds = moves.map((move) => move.hits.filter((hit) => isNew(known, hit)).length > 0);
      const steps = stepsIn(moves.slice(0, adds.lastIndexOf(true) + 1));
      return steps.length > 0 ? [{ ...start, steps, title: titleOfSteps(steps, {}) }] : [];
    })
    .slice(0, MAX_FURTHER);
}
