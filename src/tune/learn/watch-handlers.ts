import { keyOf } from '../../model/value.ts';
import { walkOnce } from '../interact/walks.ts';
import type { Gestures } from '../messages.ts';
import { type Draft, draftsWithin } from './draft.ts';
import { type Explorer, isWrong, type Visit } from './explore-worlds.ts';
import { withDrafts } from './world.ts';

const MAX_USEFUL = 8;

const functionsIn = (drafts: Record<string, Draft>): [path: string, draft: Draft][] =>
  Object.entries(drafts).flatMap(([key, root]) =>
    [...draftsWithin(root, [key])].flatMap(({ draft, path }): [string, Draft][] =>
      draft.use === 'function' ? [[path.join(), draft]] : [],
    ),
  );

/** The visit with the members too that only handlers read, as one walk with watched values shows them. */
export async function withHandlersReads(
  { worlds, render }: Explorer,
  visit: Visit,
  gestures: Gestures,
): Promise<Visit> {
  const { props, drafts } = worlds.watching(visit.world);
  const hasMadeUp = Object.values(drafts).some((root) =>
    [...draftsWithin(root)].some(({ draft }) => draft.isOn && draft.parts),
  );
  if (!hasMadeUp || gestures.handlers === 0 || isWrong(visit.outcome)) return visit;
  const known = new Set(functionsIn(drafts).map(([path]) => path));
  const walked = await walkOnce((walk) => render(props, drafts, walk), {
    tried: [],
    after: 'the start',
    isAsking: false,
    hits: visit.outcome.hits,
    called: [],
    gestures,
    maxUseful: MAX_USEFUL,
  });
  for (const [path, draft] of functionsIn(walked.drafts ?? {}))
    if (!known.has(path)) draft.isRecorded = true;
  const world = withDrafts(visit.world, walked.drafts);
  const fuller = worlds.propsOf(world);
  if (keyOf(fuller) === keyOf(visit.props)) return visit;
  const outcome = await render(fuller);
  const keepsAll = visit.outcome.hits.every((hit) => outcome.hits.includes(hit));
  return !isWrong(outcome) && keepsAll ? { ...visit, world, props: fuller, outcome } : visit;
}
