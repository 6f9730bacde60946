import { distinctCases } from '../../fixtures/cases/case-of.ts';
import { keepCases } from '../../fixtures/cases/keep-cases.ts';
import { missingStates } from '../../fixtures/cases/new-cases.ts';
import { planOf } from '../../fixtures/cases/plan.ts';
import { ALL_PROPS, firstTitleOf } from '../../fixtures/cases/titles.ts';
import { DEFAULT_MAX_CASES } from '../../fixtures/cases/update-cases.ts';
import { hasAnalyzedData } from '../../fixtures/cases/with-learned.ts';
import { statesIn } from '../../fixtures/values/states.ts';
import type { Sameness } from '../../generate/sameness.ts';
import type { Case, KeptCases, Tuning } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';
import { DATA, isDataName } from '../../model/data.ts';
import { drawnByAll } from '../learn/content.ts';
import { type Ground, prepareSearch } from '../learn/prepare-search.ts';
import { compareRanks } from '../learn/rank.ts';
import type { Outcome } from '../messages.ts';
import { tryMerges, tryMixes, trySingles, type Search } from './explore.ts';
import { failureOf, failuresOf, idlePropsOf, type FailedCase } from './findings.ts';
import { finish, trim, type Finished } from './finish.ts';
import { findFirstRender } from './first-render.ts';
import { Judge } from './judge.ts';
import { findFullest, findLeast } from './least-and-fullest.ts';
import { Random } from './random.ts';
import { needIdsOf, type Candidate } from './space.ts';
import { titleOfFullest, titleOfLeast, titleOfOther } from './titles.ts';
import { renders, type Trial } from './trials.ts';

export interface Tuned {
  /** Absent where no candidate renders, or none renders alike twice. Lacks `missedLines`. */
  kept?: KeptCases;
  /** The marks that the kept cases reach. */
  hits: number[];
  /** How much of each piece of JSX they draw. */
  drawn?: Outcome['drawn'];
  /** The requests that no answer got past. */
  waiting?: string[];
  supplyLine?: string;
  failures: FailedCase[];
  unsteady: Case[];
  /** The marks of the handlers on controls that have no accessible name. */
  nameless?: number[];
  /** Candidates whose one changed prop left the output as it was. */
  hidden?: Case[];
  /** A kept case shows the real date. */
  isDated?: boolean;
  /** Set where no candidate drew anything, or all drew the same. */
  sameness?: { kind: Sameness; output: string };
}

function casesOf(
  search: Search,
  { least, fullest, kept }: Finished,
  titles: Map<Trial, string>,
): Case[] {
  const titleFor = (trial: Trial): string => {
    if (trial === least) return titleOfLeast(search, trial.candidate);
    if (trial === fullest) return titleOfFullest(trial.candidate);
    return titles.get(trial) ?? titleOfOther(search, trial.candidate);
  };
  return distinctCases(
    kept.map((trial) => {
      const { props, surroundings } = trial.candidate;
      return { title: titleFor(trial), props, surroundings };
    }),
  );
}

/** Notes every state and need that the cases lack, so that a later run does not take it for new. */
function toKept(
  { space, trials }: Search,
  cases: Case[],
  before: KeptCases,
  { idleProps, declined: needless }: Pick<Tuning, 'idleProps' | 'declined'>,
): KeptCases {
  const { component } = space;
  // As a plain run would make them.
  const plans = planOf(component);
  const statesOf = (list: Trial[]): Set<string> =>
    list.reduce((states, { candidate }) => statesIn(candidate.props, states), new Set<string>());
  const [tried, rendered] = [statesOf(trials.all), statesOf(trials.all.filter(renders))];
  const missing = missingStates(plans, cases)
    .map(({ state }) => state)
    .sort();
  const rejected = missing.filter((state) => tried.has(state) && !rendered.has(state));
  // A plain run would otherwise add the cases with data that failed here.
  if (!cases.some((entry) => hasAnalyzedData(component, entry)))
    rejected.push(
      ...(component.data ?? [])
        .map(({ name }) => DATA + name)
        .filter((key) => !rejected.includes(key)),
    );
  const declined = component.needs
    .filter(
      ({ id, spare }) =>
        !spare && cases.some(({ surroundings }) => !surroundings.some((outer) => outer.id === id)),
    )
    .map(({ id }) => id);
  return keepCases(component, {
    ...before,
    cases,
    passedOver: missing.filter((state) => !rejected.includes(state)),
    tuning: { declined: [...declined, ...needless], rejected, missedLines: [], idleProps },
  });
}

function samenessOf({ space, trials }: Search, kept: Trial[]): Tuned['sameness'] {
  const { outcome, candidate } = kept[0]!;
  const output = outcome.traits.join(' ');
  if (!kept.some(({ draws }) => draws)) return { kind: 'empty', output };
  const rivals = trials.all.filter(
    (trial) => renders(trial) && needIdsOf(trial.candidate) === needIdsOf(candidate),
  );
  const hasProps = Object.keys(space.plans[0]!.all).length > 0;
  const isAlike =
    rivals.length > 1 && rivals.every((trial) => trial.outcome.digest === outcome.digest);
  return hasProps && isAlike ? { kind: 'alike', output } : undefined;
}

/** Renders candidates, starting from the cases in `before`, and keeps the set that shows the most. */
export async function tuneCases(
  component: Component,
  before: KeptCases,
  { seed = 1, ...ground }: Ground & { seed?: number },
): Promise<Tuned> {
  const { marks } = ground;
  const cap = before.maxCases ?? DEFAULT_MAX_CASES;
  const random = new Random(seed);
  const { space, trials, needs, borrowed, lesson } = await prepareSearch(component, ground);
  const known = before.cases
    .filter(({ steps }) => !steps)
    .map((entry) => space.within(space.fromCase(entry), needs));
  const firstRender = await findFirstRender(space, trials, needs, known, random);
  if (!firstRender) {
    const wanted = needIdsOf(space.of(space.plans[0]!, {}, needs));
    const progressOf = ({ candidate, outcome }: Trial): number =>
      outcome.isFatal ? Infinity : outcome.hits.length + Number(needIdsOf(candidate) === wanted);
    // The one that got furthest tells the root cause.
    const failed = trials.all
      .filter((trial) => !renders(trial))
      .sort((a, b) => compareRanks([progressOf(b)], [progressOf(a)]));
    const failures = failed.slice(0, 1).map(failureOf);
    return { hits: [], failures, unsteady: [], supplyLine: lesson?.supplyLine };
  }

  const familiar: Trial[] = [];
  const judge = new Judge(space, marks, ground.ownMarks, firstRender, familiar);
  const search: Search = { space, trials, judge, random, singles: new Map() };
  await trySingles(search);
  const titles = new Map<Trial, string>();
  const isDoomed = (candidate: Candidate): boolean =>
    space.tweaksIn(candidate).some((tweak) => search.singles.get(tweak)?.outcome.isFatal);
  for (const candidate of known.filter((each) => !isDoomed(each))) {
    const trial = await trials.run(candidate);
    familiar.push(trial);
    if (![firstTitleOf(component), ALL_PROPS].includes(candidate.title))
      titles.set(trial, candidate.title);
  }
  for (const tweaks of lesson?.variations ?? [])
    await trials.run(space.tweaked(firstRender.candidate, tweaks));
  const least = (await findLeast(search, needs, renders))!;
  const pinned = [least, await findFullest(search, needs, least, renders)];
  await tryMixes(search);
  const chosen = await trim(search, await tryMerges(search, pinned, cap), [...pinned, ...familiar]);
  const finished = await finish(search, needs, chosen, cap);

  const { kept } = finished;
  const failures = await failuresOf(search);
  const unsteady = finished.unsteady.map(({ candidate }) => candidate);
  if (kept.length === 0) return { hits: [], failures, unsteady };
  const cases = casesOf(search, finished, titles);
  const supplies =
    lesson?.supplies.filter(({ name }) =>
      cases.some(({ props }) => Object.hasOwn(props, DATA + name)),
    ) ?? [];
  const taught = {
    ...before,
    ...(supplies.length > 0 && { supplies }),
    ...(borrowed.length > 0 && { borrowed }),
  };
  return {
    kept: {
      ...toKept(search, cases, taught, {
        idleProps: await idlePropsOf(search, kept),
        declined: lesson?.declined ?? [],
      }),
      ...(kept.filter(({ outcome }) => outcome.isHuge).length > 1 && { isHuge: true }),
    },
    hits: kept.flatMap(({ outcome }) => outcome.hits),
    drawn: drawnByAll(kept.map(({ outcome }) => outcome)),
    waiting: lesson?.waiting,
    supplyLine: lesson?.supplyLine,
    failures,
    unsteady,
    hidden: [...judge.idle]
      .filter(
        ({ name, isLongShot, need }) =>
          (!isLongShot || isDataName(name)) && !need && !/^on[A-Z]/.test(name),
      )
      .map((tweak) => {
        const { props, surroundings } = search.singles.get(tweak)!.candidate;
        return { title: tweak.part, props, surroundings };
      }),
    isDated: kept.some(({ outcome }) => outcome.isDated),
    sameness: samenessOf(search, kept),
  };
}
