import { keyOf } from '../../model/value.ts';
import { hitOf } from '../messages.ts';
import { tagsDrawn, tagsInAll } from './content.ts';
import type { Asked } from './draft.ts';
import { type Explorer, exploreWorlds, isWrong, type Visit } from './explore-worlds.ts';

const MAX_RENDERS = 20;

/**
 * Goes on from the best visit by changing what the component's own hooks return: a theme, a width, a
 * pending state. That passes over the hook's own code, so it comes after all else.
 */
export async function varyHooks(
  explorer: Explorer,
  best: Visit,
  visits: Visit[],
  called: Asked[],
): Promise<Visit[]> {
  const { worlds, marks } = explorer;
  // A hook that is answered whole has nothing left to lay members over.
  const hooks = called.filter(({ answer }) =>
    best.world.every(
      ({ asked, draft }) =>
        asked?.seam !== 'call' || !draft.isOn || keyOf(asked.answer.args) !== keyOf(answer.args),
    ),
  );
  const known = visits.map(({ outcome }) => outcome);
  const hits = new Set(known.flatMap((outcome) => outcome.hits));
  const isOneSided = [...marks].some(
    ([id, { kind }]) =>
      kind === 'condition' && hits.has(hitOf(id, true)) !== hits.has(hitOf(id, false)),
  );
  if (hooks.length === 0 || !(isOneSided || isWrong(best.outcome))) return [];
  const [, ...others] = await exploreWorlds(
    explorer,
    worlds.grown(best.world, hooks),
    best.outcome,
    {
      known,
      varies: ({ asked }) => asked?.seam === 'hook',
      maxRenders: MAX_RENDERS,
    },
  );
  return others;
}

/** Whether a visit that only `varyHooks` reached should be the ground of every case. */
export const isNeededGround = ({ marks }: Explorer, varied: Visit, best: Visit): boolean =>
  varied.doubts === 0 &&
  !isWrong(varied.outcome) &&
  (isWrong(best.outcome) ||
    (tagsDrawn(marks, best.outcome.drawn) * 2 < tagsInAll(marks) &&
      tagsDrawn(marks, varied.outcome.drawn) > tagsDrawn(marks, best.outcome.drawn)));
