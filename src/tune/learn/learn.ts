import { splitLearned, withLearned } from '../../fixtures/cases/with-learned.ts';
import type { Component } from '../../model/component.ts';
import { answerOf, DATA, LOADING, SERVER_ERROR } from '../../model/data.ts';
import type { Supply } from '../../model/learned.ts';
import {
  type Call,
  callOf,
  isTagged,
  keyOf,
  lastNameOf,
  propAt,
  type Props,
} from '../../model/value.ts';
import { type Outcome } from '../messages.ts';
import type { Candidate } from '../search/space.ts';
import type { Tweak } from '../search/tweaks.ts';
import { type OwnMarks, tagsDrawn, tagsInAll } from './content.ts';
import { comparedTweaks, tweakOf } from './differences.ts';
import type { Asked } from './draft.ts';
import { bestFirst, type Explorer, exploreWorlds, isWrong, type Visit } from './explore-worlds.ts';
import type { Ground } from './prepare-search.ts';
import { supplyLineOf } from './supply-line.ts';
import { trimmed } from './trim.ts';
import { variationsOf } from './variations.ts';
import { isNeededGround, varyHooks } from './vary-hooks.ts';
import { withHandlersReads } from './watch-handlers.ts';
import { Worlds } from './world.ts';

/** What the renders of one component have shown it to need. */
export interface Lesson {
  supplies: Supply[];
  /** The data that every case gets, and the props whose first values did not fit their use. */
  usual: Props;
  /** The other side of each gate, as the tweaks that lead there from the usual props. */
  variations: Tweak[][];
  /** With the usual props it renders, and draws no wrong value. */
  isSound: boolean;
  /** The guessed answers that learned ones have made needless. */
  declined: string[];
  /** The requests that no answer got past. */
  waiting: string[];
  /** What to paste into the config, should its content stay out of reach. */
  supplyLine?: string;
}

const askedForElement = (id: string): Asked => ({
  seam: 'element',
  word: id,
  answer: callOf(answerOf('element')),
  isState: true,
  isUnmet: true,
});

/** The props whose values may be of the wrong kind, since no type says what they hold. */
function looseKeysOf({ plan, props }: Candidate, isLacking: boolean, outcome: Outcome): string[] {
  return plan.types.variant.fields
    .filter(({ name, shape }) => {
      const value = propAt(props, name);
      const isCode =
        name === 'children' ||
        (isTagged(value) && value.kind !== 'object' && value.kind !== 'cast');
      const isLoose = /"kind":"any"|"fields":\[\]/.test(JSON.stringify(shape));
      const isUnfit = isLoose && (isWrong(outcome) || (isLacking && typeof value === 'object'));
      // Only its use tells which keys a record should have.
      return value !== undefined && !isCode && (isUnfit || shape.kind === 'record');
    })
    .map(({ name }) => name);
}

/** Each guessed request left waiting, and where the source looks at a status, answered with 500. */
function unansweredTweaks({ data = [] }: Component, marks: OwnMarks): Tweak[] {
  const readsStatus = [...marks.values()].some(({ text = '' }) => /\.(ok|status)\b/.test(text));
  return data.flatMap(({ name, isState, isIndirect, states }) =>
    isState || isIndirect
      ? []
      : [...(states.length === 0 ? [LOADING] : []), ...(readsStatus ? [SERVER_ERROR] : [])].map(
          (state) => tweakOf(DATA + name, undefined, state),
        ),
  );
}

/** Asks the component what it waits for, starting from the candidate that got furthest. */
export async function learn(
  component: Component,
  start: Candidate,
  { ownMarks: marks, rendersOf, pageIds, gestures, isLastTry }: Ground,
): Promise<Lesson> {
  const worlds = new Worlds(component, start.props);
  const page = worlds
    .grown([], pageIds.map(askedForElement))
    .map((source, at) => ({ ...source, fixed: pageIds[at]! }));
  const hooks = new Map<string, Asked>();
  const render: Explorer['render'] = async (props, drafts, walk) => {
    const { asked = [], ...outcome } = await rendersOf(worlds.component)(
      { title: '', props, surroundings: start.surroundings, steps: start.steps },
      { observes: true, drafts, walk },
    );
    for (const each of asked) if (each.seam === 'hook') hooks.set(keyOf(each.answer), each);
    const isOffered = ({ seam }: Asked): boolean =>
      seam !== 'hook' && (seam !== 'component' || Boolean(isLastTry));
    return { ...outcome, asked: asked.filter(isOffered) };
  };
  const explorer = { worlds, marks, render };
  const outcome = await render(worlds.propsOf(page));
  const isLacking = tagsDrawn(marks, outcome.drawn) * 2 < tagsInAll(marks);
  // A request that a guess answers is asked about again only if the guess led nowhere.
  const asked = outcome.asked?.filter(
    ({ seam, isUnmet }) => seam !== 'request' || isUnmet || isLacking || isWrong(outcome),
  );
  const loose = looseKeysOf(start, isLacking, outcome).map((key) => ({ key, draft: {} }));
  const visits = await exploreWorlds(explorer, worlds.grown([...page, ...loose], asked), outcome);

  const soundOf = (list: Visit[]): Visit[] =>
    list.filter((visit) => visit.outcome.error === undefined).sort(bestFirst);
  const [reached = visits.toSorted(bestFirst)[0]!] = soundOf(visits);
  const ready =
    gestures && !start.steps ? await withHandlersReads(explorer, reached, gestures) : reached;
  const mayVary = ready.outcome.error === undefined || isLastTry;
  const varied = mayVary
    ? soundOf(await varyHooks(explorer, ready, visits, [...hooks.values()]))
    : [];
  const best = varied.find((visit) => isNeededGround(explorer, visit, ready)) ?? ready;
  const others = [
    ...soundOf([ready, ...visits.filter((visit) => visit !== reached)]),
    ...varied,
  ].filter((visit) => visit !== best);
  const all = await trimmed(explorer, best, start.props);
  const variations = await variationsOf(explorer, best, all, others);
  const typed = splitLearned(worlds.component, all)[0];
  const declined: string[] = [];
  const isAnswering = worlds.supplies.some(
    ({ name, isState }) => !isState && Object.hasOwn(all, DATA + name),
  );
  for (const { name, answer } of (isAnswering && component.data) || []) {
    if (lastNameOf(answer.callee) !== 'request') continue;
    const without = withLearned(worlds.component, {
      tuning: { declined: [...declined, DATA + name] },
    });
    const { digest } = await rendersOf(without)({ ...start, props: all });
    if (digest === best.outcome.digest) declined.push(DATA + name);
  }
  return {
    supplies: worlds.supplies,
    declined,
    supplyLine: supplyLineOf(best, visits),
    isSound: !isWrong(best.outcome),
    usual: Object.fromEntries(
      Object.entries(all).filter(
        ([key, value]) => keyOf(value) !== keyOf(propAt(start.props, key)),
      ),
    ),
    variations: [
      ...variations,
      ...[
        ...comparedTweaks(typed, best.outcome.compared),
        ...unansweredTweaks(component, marks),
      ].map((tweak) => [tweak]),
    ],
    waiting: (best.outcome.asked ?? [])
      .filter(
        ({ seam, isUnmet, answer }) => seam === 'request' && isUnmet && isRefused(answer, visits),
      )
      .map(
        ({ answer: { args }, word }) =>
          `the request for ${typeof args[0] === 'string' ? args[0] : word}`,
      ),
  };
}

/** Answers were tried, and each made it throw or draw a wrong value. */
function isRefused(answer: Call, visits: Visit[]): boolean {
  const tried = visits.filter(({ world }) =>
    world.some(
      ({ asked, draft, fixed }) => keyOf(asked?.answer) === keyOf(answer) && draft.isOn && !fixed,
    ),
  );
  return tried.length > 0 && tried.every(({ outcome }) => isWrong(outcome));
}
