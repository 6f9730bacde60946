import { splitLearned, withLearned } from '../../fixtures/cases/with-learned.ts';
import { type Component, sourceNamed } from '../../model/component.ts';
import { DATA, LOADING, SERVER_ERROR } from '../../model/data.ts';
import { NOT_SUPPLIED, type Supply } from '../../model/learned.ts';
import { isNew } from '../../model/support/is-new.ts';
import {
  type Call,
  isTagged,
  keyOf,
  lastNameOf,
  propAt,
  type Props,
  type Value,
} from '../../model/value.ts';
import { type Outcome } from '../messages.ts';
import type { Candidate } from '../search/space.ts';
import type { RendersOf } from '../search/trials.ts';
import type { Tweak } from '../search/tweaks.ts';
import { type OwnMarks, tagsDrawn, tagsInAll } from './content.ts';
import { comparedTweaks, tweakOf } from './differences.ts';
import { partsIn } from './draft.ts';
import { bestFirst, type Explorer, exploreWorlds, isWrong, type Visit } from './explore-worlds.ts';
import { signsOf } from './rank.ts';
import { Worlds } from './world.ts';

/** What the renders of one component have shown it to need. */
export interface Lesson {
  supplies: Supply[];
  /** The data that every case gets, and the props whose first values did not fit their use. */
  usual: Props;
  /** The other side of each gate, as the tweaks that lead there from the usual props. */
  variations: Tweak[][];
  /** The guessed answers that learned ones have made needless. */
  declined: string[];
  /** The requests that no answer got past. */
  waiting: string[];
}

const MAX_VARIATIONS = 8;
const MAX_CUTS = 10;

/** The props whose values may be of the wrong kind, since no type says what they hold. */
function looseKeysOf({ plan, props }: Candidate, isLacking: boolean, outcome: Outcome): string[] {
  return plan.types.variant.fields
    .filter(({ name, shape }) => {
      const value = propAt(props, name);
      const isCode =
        name === 'children' ||
        (isTagged(value) && value.kind !== 'object' && value.kind !== 'cast');
      const isLoose = /"kind":"any"|"fields":\[\]/.test(JSON.stringify(shape));
      return (
        value !== undefined &&
        !isCode &&
        isLoose &&
        (isWrong(outcome) || (isLacking && typeof value === 'object'))
      );
    })
    .map(({ name }) => name);
}

/** The world without the values that change nothing in its output. */
async function trimmed({ worlds, render }: Explorer, visit: Visit, beside: Props): Promise<Props> {
  let { world, props } = visit;
  const cuts = world
    .filter(({ key }) => keyOf(propAt(props, key)) !== keyOf(propAt(beside, key)))
    .flatMap(({ key, draft }) => [
      { key, member: undefined },
      ...(draft.isOn
        ? []
        : partsIn(draft).flatMap(([member, { isOn }]) => (isOn ? [{ key, member }] : []))),
    ]);
  for (const { key, member } of cuts.slice(0, MAX_CUTS)) {
    const less = structuredClone(world).filter(
      (source) => member !== undefined || source.key !== key,
    );
    const part =
      member === undefined
        ? undefined
        : less.find((source) => source.key === key)?.draft.parts![member];
    if (part) part.isOn = false;
    const fewer = worlds.propsOf(less);
    if (keyOf(fewer) !== keyOf(props) && (await render(fewer)).digest === visit.outcome.digest)
      [world, props] = [less, fewer];
  }
  return props;
}

/** Where the source looks at a reply's status, each guessed request is also answered with 500. */
const refusalsOf = ({ data = [] }: Component, marks: OwnMarks): Tweak[] =>
  [...marks.values()].some(({ text = '' }) => /\.(ok|status)\b/.test(text))
    ? data.flatMap(({ name, isState, isIndirect }) =>
        isState || isIndirect ? [] : [tweakOf(DATA + name, undefined, SERVER_ERROR)],
      )
    : [];

/** Asks the component what it waits for, starting from the candidate that got furthest. */
export async function learn(
  component: Component,
  start: Candidate,
  marks: OwnMarks,
  rendersOf: RendersOf,
): Promise<Lesson> {
  const worlds = new Worlds(component, start.props);
  const render: Explorer['render'] = (props, drafts) =>
    rendersOf(worlds.component)(
      { title: '', props, surroundings: start.surroundings },
      { observes: true, drafts },
    );
  const explorer = { worlds, marks, render };
  const outcome = await render(start.props);
  const isLacking = tagsDrawn(marks, outcome.drawn) * 2 < tagsInAll(marks);
  // A request that a guess answers is asked about again only if the guess led nowhere.
  const asked = outcome.asked?.filter(
    ({ seam, isUnmet }) => seam !== 'request' || isUnmet || isLacking || isWrong(outcome),
  );
  const loose = looseKeysOf(start, isLacking, outcome).map((key) => ({ key, draft: {} }));
  const visits = await exploreWorlds(explorer, worlds.grown(loose, asked), outcome);

  const sound = visits.filter((visit) => visit.outcome.error === undefined).sort(bestFirst);
  const [best = visits[0]!, ...others] = sound;
  const all = await trimmed(explorer, best, start.props);
  const shown = new Set(signsOf(marks, best.outcome));
  const variations: Tweak[][] = [];
  // A package complains of a missing provider, which makes that no state of the application.
  const quietFirst = others
    .filter((each) => !each.outcome.flaws)
    .sort((a, b) => a.outcome.warnings.length - b.outcome.warnings.length);
  for (const visit of quietFirst) {
    const isNews = signsOf(marks, visit.outcome).filter((sign) => isNew(shown, sign)).length > 0;
    if (!isNews || variations.length === MAX_VARIATIONS) continue;
    const props = await trimmed(explorer, visit, all);
    const lacking = (key: string): Value =>
      sourceNamed(worlds.component, key)?.isState ? NOT_SUPPLIED : LOADING;
    variations.push(
      Object.keys({ ...all, ...props })
        .filter((key) => keyOf(propAt(props, key)) !== keyOf(propAt(all, key)))
        .map((key) =>
          tweakOf(key, propAt(all, key), Object.hasOwn(props, key) ? props[key]! : lacking(key)),
        ),
    );
  }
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
    usual: Object.fromEntries(
      Object.entries(all).filter(
        ([key, value]) => keyOf(value) !== keyOf(propAt(start.props, key)),
      ),
    ),
    variations: [
      ...variations,
      ...[...comparedTweaks(typed, best.outcome.compared), ...refusalsOf(component, marks)].map(
        (tweak) => [tweak],
      ),
    ],
    waiting: (best.outcome.asked ?? [])
      .filter(
        ({ seam, isUnmet, answer }) =>
          seam === 'request' && isUnmet && !visits.some((visit) => answers(visit, answer)),
      )
      .map(({ answer }) => `the request for ${answer.args[0] as string}`),
  };
}

/** An answer that renders well and changes nothing shows that nothing waits for it. */
const answers = ({ world, outcome }: Visit, answer: Call): boolean =>
  !isWrong(outcome) &&
  world.some(
    ({ asked, draft, fixed }) => keyOf(asked?.answer) === keyOf(answer) && draft.isOn && !fixed,
  );
