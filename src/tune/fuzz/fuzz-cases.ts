import fc from 'fast-check';
import { sortedProps } from '../../fixtures/cases/case-of.ts';
import type { Case } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';
import { SnappifyError } from '../../model/errors.ts';
import { gesturesNamedIn } from '../interact/gestures.ts';
import { startsOf } from '../interact/starts.ts';
import { stepsIn, walkFrom } from '../interact/walks.ts';
import { gistOf } from '../search/findings.ts';
import { chunksOf, shrink, withFewerProps } from '../search/shrink.ts';
import { keyOfCandidate, Space, type Candidate } from '../search/space.ts';
import { MAX_FATAL, type Renders } from '../search/trials.ts';
import { arbitraryProps } from './arbitraries.ts';
import { faultsIn, type Fault } from './faults.ts';
import { withSmallerValues } from './smaller-values.ts';

export interface FuzzFinding extends Fault {
  example: Case;
}

export interface Fuzzing {
  render: Renders;
  /** Gives the next render fresh modules. React gives most warnings only once. */
  restart: () => Promise<void>;
  sourceText: string;
  seed: number;
  takesSteps: boolean;
}

const MAX_SINGLES = 100;
const SAMPLES = 200;
const MAX_MILLISECONDS = 8000;
const MAX_FINDINGS = 5;
const MAX_SHRINKS = 150;
const MAX_RESTARTS = 6;
const WALKS = { maxWalks: 40, maxWork: { any: 400, own: 800 } };

/** The simplest come first, so that most findings are small from the start. */
function candidatesOf(space: Space, kept: Case[], seed: number): Candidate[] {
  const { surroundings } = space.fromCase(kept[0]!);
  const bare = space.plans.map((plan) => ({ ...space.of(plan, plan.required, []), surroundings }));
  const singles = space.plans.flatMap((plan) => {
    const base = { ...space.of(plan, plan.base, []), surroundings };
    const own = space.tweaksFor(base).filter(({ need }) => need === undefined);
    return own.slice(0, MAX_SINGLES).map((tweak) => space.tweaked(base, [tweak]));
  });
  const random = fc.oneof(
    ...bare.map((form) =>
      arbitraryProps(form.plan.types).map((props) => ({ ...form, props: sortedProps(props) })),
    ),
  );
  const all = [
    ...bare,
    ...singles.slice(0, MAX_SINGLES),
    ...kept.map((entry) => space.fromCase(entry)),
    ...fc.sample(random, { seed, numRuns: SAMPLES }),
  ];
  return [...new Map(all.map((candidate) => [keyOfCandidate(candidate), candidate])).values()];
}

async function smallest(
  space: Space,
  start: Candidate,
  fault: Fault,
  fuzzing: Fuzzing,
): Promise<FuzzFinding> {
  const { render, restart, sourceText } = fuzzing;
  let latest = fault;
  let restarts = 0;
  let isSpent = false;
  let milliseconds = 0;
  const shows = async (candidate: Candidate): Promise<boolean> => {
    if (milliseconds > MAX_MILLISECONDS) return false;
    if (isSpent) {
      if (restarts++ >= MAX_RESTARTS) return false;
      await restart();
      isSpent = false;
    }
    const outcome = await render(candidate);
    milliseconds += outcome.cost;
    if (outcome.isFatal) isSpent = true;
    const found = faultsIn(candidate, outcome, sourceText).find(({ gist }) => gist === fault.gist);
    if (found) latest = found;
    return found !== undefined;
  };
  const isOnce = fault.kind === 'warning' && !(await shows(start));
  isSpent = isOnce;
  const holds = async (candidate: Candidate): Promise<boolean> => {
    const isShown = await shows(candidate);
    isSpent ||= isShown && isOnce;
    return isShown;
  };
  const smaller = function* (each: Candidate): Generator<Candidate> {
    const { steps } = each;
    for (const cut of chunksOf(steps ?? []))
      if (cut.length < steps!.length)
        yield { ...each, steps: steps!.filter((step) => !cut.includes(step)) };
    for (const other of withFewerProps(space, each)) yield { ...other, steps };
  };
  const fewer = await shrink(start, smaller, holds, MAX_SHRINKS);
  const example = await shrink(fewer, withSmallerValues, holds, MAX_SHRINKS);
  return { ...latest, example };
}

/** Searches the props that a component's types allow for faults, and shrinks each. */
export async function fuzzCases(
  component: Component,
  kept: Case[],
  fuzzing: Fuzzing,
): Promise<{ renders: number; findings: FuzzFinding[] }> {
  const { render, restart, sourceText, seed } = fuzzing;
  const space = new Space(component);
  const ofSurroundings = faultsIn(kept[0]!, await render(kept[0]!, { isEmpty: true }), '')
    .filter(({ kind }) => kind !== 'crash')
    .map(({ message }) => message);
  const found = new Map<string, [Candidate, Fault]>();
  const spent = { renders: 0, milliseconds: 0, fatal: 0, warnings: ofSurroundings.length };
  const byOutput = new Map<string, Candidate>();
  for (const candidate of candidatesOf(space, kept, seed)) {
    const outcome = await render(candidate);
    if (outcome.error === undefined && !byOutput.has(outcome.digest))
      byOutput.set(outcome.digest, candidate);
    if (outcome.isUnloadable) {
      throw new SnappifyError({
        file: component.reference.from.slice('./'.length),
        cause: `The runner cannot load it: ${outcome.error}`,
        remedy: "Mend the import, or mock it in the runner's setup.",
      });
    }
    spent.renders += 1;
    spent.milliseconds += outcome.cost;
    spent.fatal += Number(outcome.isFatal ?? false);
    spent.warnings += outcome.warnings.length;
    for (const fault of faultsIn(candidate, outcome, sourceText))
      if (!found.has(fault.gist) && !ofSurroundings.includes(fault.message))
        found.set(fault.gist, [candidate, fault]);
    if (
      found.size >= MAX_FINDINGS ||
      spent.fatal >= MAX_FATAL ||
      spent.milliseconds > MAX_MILLISECONDS
    )
      break;
  }

  const starts = fuzzing.takesSteps
    ? startsOf(component, [...byOutput.values()].slice(0, WALKS.maxWalks))
    : [];
  const { crashes } = await walkFrom(starts, {
    ...WALKS,
    render,
    hits: [],
    gestures: gesturesNamedIn(sourceText),
    triesAllAgain: true,
  });
  for (const {
    path: { start, moves },
    cause,
  } of crashes) {
    const gist = gistOf(cause);
    if (!found.has(gist) && !moves.at(-1)!.key.startsWith('succeed'))
      found.set(gist, [
        space.fromCase({ ...start, steps: stepsIn(moves) }),
        { kind: 'crash', message: cause, gist },
      ]);
  }
  const findings: FuzzFinding[] = [];
  for (const [candidate, fault] of found.values())
    findings.push(await smallest(space, candidate, fault, fuzzing));
  if (spent.warnings > 0) await restart();
  return { renders: spent.renders, findings };
}
