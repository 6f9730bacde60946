import { isNew } from '../../model/support/is-new.ts';
import { keyOf, type Props } from '../../model/value.ts';
import type { Outcome, Walk } from '../messages.ts';
import { gistOf } from '../search/findings.ts';
import { TOO_SLOW } from '../search/trials.ts';
import { drawnByAll, type OwnMarks, tagsDrawn, tagsInAll } from './content.ts';
import type { Draft } from './draft.ts';
import { type Change, changesIn } from './moves.ts';
import { compareRanks, rankOfOutcome, signsOf } from './rank.ts';
import { type Source, withDrafts, type World, Worlds } from './world.ts';

/** A world, and what the component does in it. */
export interface Visit {
  world: World;
  props: Props;
  outcome: Outcome;
  /** How many of the changes that led here were unhappy ones. */
  doubts: number;
  rank: number[];
}

export interface Explorer {
  worlds: Worlds;
  marks: OwnMarks;
  render: (props: Props, drafts?: Record<string, Draft>, walk?: Walk) => Promise<Outcome>;
}

/** What narrows a search that goes on from an earlier one. */
interface Scope {
  /** What those showed is no news. */
  known?: Outcome[];
  varies?: (source: Source) => boolean;
  maxRenders?: number;
}

const MAX_RENDERS = 80;
/** Changes in a row that may show nothing new. */
const MAX_FRUITLESS = 14;
const MAX_WATCHES = 4;

export const isWrong = ({ error, flaws }: Outcome): boolean =>
  error !== undefined || flaws !== undefined;

export const bestFirst = (a: Visit, b: Visit): number => compareRanks(b.rank, a.rank);

const shapeOf = (world: World): string =>
  JSON.stringify(world, (key, value: unknown) => (key === 'readAt' ? undefined : value));

/** Supplies one thing at a time, and goes on from each world in which more of the component's own code ran. */
export async function exploreWorlds(
  explorer: Explorer,
  first: World,
  start: Outcome,
  { known = [], varies = () => true, maxRenders = MAX_RENDERS }: Scope = {},
): Promise<Visit[]> {
  const { worlds, marks } = explorer;
  let left = maxRenders;
  const render: Explorer['render'] = async (...args) => {
    const outcome = await explorer.render(...args);
    left = outcome.isFatal || outcome.cost > TOO_SLOW ? 0 : left - 1;
    return outcome;
  };
  const watch = async (from: World): Promise<World> => {
    let world = from;
    for (
      let round = 0, before = '';
      round < MAX_WATCHES && left > 0 && before !== shapeOf(world);
      round++
    ) {
      before = shapeOf(world);
      const { props, drafts } = worlds.watching(world);
      if (Object.keys(drafts).length === 0) break;
      const outcome = await render(props, drafts);
      const known = withDrafts(world, outcome.drafts);
      // An address that holds a made-up value is not the one that a test would ask for.
      world = worlds.grown(
        known,
        outcome.asked?.filter(({ seam }) => seam !== 'request'),
      );
      const hasChosen =
        JSON.stringify(world).split('"value"').length > before.split('"value"').length;
      if (outcome.error === undefined && !hasChosen && world.length === known.length) break;
    }
    return world;
  };
  const visitOf = (world: World, outcome: Outcome, doubts: number): Visit => {
    const waiting = Math.min(
      1,
      outcome.asked?.filter(({ isState, isUnmet }) => !isState && isUnmet).length ?? 0,
    );
    return {
      world,
      props: worlds.propsOf(world),
      outcome,
      doubts,
      rank: rankOfOutcome(marks, outcome, doubts + waiting / 2),
    };
  };

  const visits = [visitOf(await watch(first), start, 0)];
  const seen = new Set<number | string>();
  const isNews = (outcome: Outcome): boolean => {
    const { hits, error } = outcome;
    const signs =
      error === undefined
        ? signsOf(marks, outcome)
        : [gistOf(error), ...hits.filter((hit) => !seen.has(hit)).map((hit) => `failing ${hit}`)];
    return signs.filter((sign) => isNew(seen, sign)).length > 0;
  };
  [start, ...known].forEach(isNews);
  const tried = new Set<string>();
  const rendered = new Set([keyOf(visits[0]!.props)]);
  const next = (): [Visit, Change] | undefined => {
    // What fails just where more code ran is one repair away from the best of all.
    const isAhead = (visit: Visit): boolean =>
      visit === visits.at(-1) && visit.doubts === 0 && isWrong(visit.outcome);
    for (const visit of visits.toSorted(
      (a, b) => Number(isAhead(b)) - Number(isAhead(a)) || bestFirst(a, b),
    )) {
      const wrong = isWrong(visit.outcome);
      // A value that did nothing for one error may mend the next.
      const fault = gistOf(visit.outcome.error ?? '');
      const change = changesIn(
        visit.world.filter(varies),
        wrong,
        visit.outcome.error !== undefined,
      ).find(({ id }) => isNew(tried, `${wrong} ${id} ${id.endsWith(' on') ? fault : ''}`));
      if (change) return [visit, change];
    }
    return undefined;
  };
  for (let fruitless = 0; left > 0 && fruitless < MAX_FRUITLESS; fruitless++) {
    const [from, change] = next() ?? [];
    if (!from || !change) break;
    const isLacking =
      from.outcome.error !== undefined ||
      tagsDrawn(marks, drawnByAll(visits.map(({ outcome }) => outcome))) < tagsInAll(marks);
    if (change.isBold && !isLacking) continue;
    const changed = change.opens ? await watch(change.apply(from.world)) : change.apply(from.world);
    const props = worlds.propsOf(changed);
    if (!isNew(rendered, keyOf(props))) continue;
    const outcome = await render(props);
    const visit = visitOf(
      worlds.grown(changed, outcome.asked),
      outcome,
      from.doubts + Number(change.isUnhappy ?? false),
    );
    const drawsMore =
      from.outcome.error !== undefined ||
      tagsDrawn(marks, drawnByAll([from.outcome, outcome])) > tagsDrawn(marks, from.outcome.drawn);
    if (change.isBold && !drawsMore) continue;
    // What only changes how a child looks is that child's own story, unless it is data that was asked for.
    const isNearer = change.isData
      ? bestFirst(visit, from) < 0
      : compareRanks(visit.rank.slice(0, -1), from.rank.slice(0, -1)) > 0;
    if (!isNews(outcome) && !isNearer && visit.world.length === from.world.length) continue;
    if (!change.opens || visit.world.length > changed.length) {
      const watched = await watch(visit.world);
      // The visit must stay what was rendered.
      if (keyOf(worlds.propsOf(watched)) === keyOf(visit.props)) visit.world = watched;
    }
    visits.push(visit);
    fruitless = -1;
  }
  return visits;
}
