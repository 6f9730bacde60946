import path from 'node:path';
import { distinctCases } from '../fixtures/cases/case-of.ts';
import { keepCases } from '../fixtures/cases/keep-cases.ts';
import { DEFAULT_MAX_CASES } from '../fixtures/cases/update-cases.ts';
import { withLearned } from '../fixtures/cases/with-learned.ts';
import type { Collected, CollectedSuite } from '../generate/collect.ts';
import type { Job } from '../generate/job.ts';
import type { KeptCases } from '../model/case.ts';
import type { Component, Need } from '../model/component.ts';
import { partsOf } from './interact/parts.ts';
import { lackingForSteps } from '../project/missing.ts';
import { readText } from '../store/read-text.ts';
import { findInteractions } from './interact/find-interactions.ts';
import { gesturesNamedIn } from './interact/gestures.ts';
import { revealedCases } from './interact/revealed-cases.ts';
import { lendableIn } from './learn/borrow.ts';
import { drawnByAll, type OwnMarks } from './learn/content.ts';
import type { Ground } from './learn/prepare-search.ts';
import { renderHelpersIn } from './learn/render-helpers.ts';
import { declining, retryOf, withoutGuessedRequests } from './learn/second-tries.ts';
import { withContent } from './learn/with-content.ts';
import type { Mark, Outcome } from './messages.ts';
import { RunnerProcess } from './probe/runner-process.ts';
import type { Renders } from './search/trials.ts';
import { tuneCases, type Tuned } from './search/tune-cases.ts';
import { SuiteRenders } from './suite-renders.ts';

export interface Tuner {
  job: Job;
  runner: RunnerProcess;
  /** All those of this run. */
  components: Component[];
}

/** For a component that was tuned before, what its cases reach. */
async function measured({ kept }: CollectedSuite, render: Renders): Promise<Tuned> {
  const outcomes: Outcome[] = [];
  for (const entry of kept.cases) outcomes.push(await render(entry));
  return {
    kept,
    hits: outcomes.flatMap(({ hits }) => hits),
    drawn: drawnByAll(outcomes),
    failures: [],
    unsteady: [],
  };
}

async function withInteractions(
  { job, components }: Tuner,
  source: string,
  component: Component,
  tuned: Tuned & { kept: KeptCases },
  render: Renders,
): Promise<Tuned & { kept: KeptCases }> {
  const { kept, hidden = [] } = tuned;
  const sourceText = readText(path.join(job.root, source))!;
  const { interactions, opening, hits, failures, nameless } = await findInteractions(
    component,
    kept.cases,
    {
      render,
      hits: tuned.hits,
      sourceText,
      parts: partsOf(component, components),
    },
  );
  const room = (kept.maxCases ?? DEFAULT_MAX_CASES) - kept.cases.length;
  const revealed = opening && (await revealedCases(kept.cases[0]!, hidden, opening, room, render));
  return {
    ...tuned,
    kept: keepCases(component, {
      ...kept,
      cases: distinctCases([...kept.cases, ...(revealed?.cases ?? [])]),
      interactions,
    }),
    hits: [...tuned.hits, ...hits, ...(revealed?.hits ?? [])],
    failures: [...tuned.failures, ...failures],
    nameless,
    sameness: interactions.length > 0 ? undefined : tuned.sameness,
  };
}

const helpersByJob = new WeakMap<Job, Need[]>();

function helpersOf(job: Job): Need[] {
  if (!helpersByJob.has(job)) helpersByJob.set(job, renderHelpersIn(job.root));
  return helpersByJob.get(job)!;
}

const MAX_PASSES = 3;

/** Tunes again where a failure has shown something to learn from. */
export async function tuneSuite(
  tuner: Tuner,
  collected: Collected,
  suite: CollectedSuite,
): Promise<Tuned> {
  const renders = new SuiteRenders(tuner.runner, collected.analysis.file, suite);
  const { rendersOf, lackingIds: lacking } = renders;
  let known: Pick<Ground, 'pageIds' | 'retry'> = { pageIds: [] };
  let best = await tuneWith(tuner, collected, suite, { rendersOf, ...known });
  const keepIfBetter = (other: Tuned): void => {
    const gain = new Set(other.hits).size - new Set(best.hits).size;
    const isFirstToRender = other.kept && !best.kept;
    if (isFirstToRender || gain > 0 || (gain === 0 && other.failures.length < best.failures.length))
      best = other;
  };
  if (suite.kept.tuning) return renders.withUsedSwitches(best);
  const unguessed = withoutGuessedRequests(suite, best);
  if (unguessed)
    keepIfBetter(
      await tuneWith(tuner, collected, unguessed, { rendersOf, ...known }).then((other) =>
        declining(other, suite, unguessed),
      ),
    );
  for (let pass = unguessed ? 2 : 1; pass < MAX_PASSES; pass++) {
    const retry =
      known.retry ?? (lacking.size > known.pageIds.length || unguessed ? undefined : retryOf(best));
    const next = { pageIds: [...lacking], retry };
    if (JSON.stringify(next) === JSON.stringify(known)) break;
    known = next;
    keepIfBetter(await tuneWith(tuner, collected, suite, { rendersOf, ...known }));
  }
  if (!best.kept && renders.hasLastResort)
    keepIfBetter(await tuneWith(tuner, collected, suite, { rendersOf, ...known, isLastTry: true }));
  return renders.withUsedSwitches(best);
}

async function tuneWith(
  tuner: Tuner,
  collected: Collected,
  suite: CollectedSuite,
  { rendersOf, ...known }: Pick<Ground, 'rendersOf' | 'pageIds' | 'retry' | 'isLastTry'>,
): Promise<Tuned> {
  const { job, runner, components } = tuner;
  const source = collected.analysis.file;
  const marks = runner.marked.get(source)?.marks ?? [];
  const ownMarks = ownMarksOf(suite, collected, marks);
  const ground = {
    rendersOf,
    ...known,
    marks,
    ownMarks,
    lendable: [...helpersOf(job), ...lendableIn(components)],
    seed: suite.settings.seed,
    gestures: takesSteps(job) ? gesturesNamedIn(readText(path.join(job.root, source))!) : undefined,
  };
  const { kept, ...rest } = suite.kept.tuning
    ? await measured(suite, rendersOf(suite.component))
    : await tuneCases(suite.component, suite.kept, ground);
  if (!kept) return rest;
  const component = withLearned(suite.component, kept);
  const render = rendersOf(component);
  const tuned = takesSteps(job)
    ? await withInteractions(tuner, source, component, { ...rest, kept }, render)
    : { ...rest, kept };
  return marks.length > 0
    ? { ...tuned, kept: await withContent(tuned, ownMarks, render, !suite.kept.tuning) }
    : tuned;
}

export const takesSteps = ({ root, toolchain }: Job): boolean =>
  lackingForSteps(root, toolchain).length === 0;

/** A file's lines belong to the component that was last to begin. */
export function isLineOf(
  { component }: CollectedSuite,
  { analysis }: Collected,
  line: number,
): boolean {
  const starts = analysis.components.map((each) => each.line).sort((a, b) => a - b);
  return (starts.findLast((start) => start <= line) ?? starts[0]) === component.line;
}

export const ownMarksOf = (suite: CollectedSuite, collected: Collected, marks: Mark[]): OwnMarks =>
  new Map([...marks.entries()].filter(([, { line }]) => isLineOf(suite, collected, line)));
