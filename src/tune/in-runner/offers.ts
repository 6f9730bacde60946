import type { UserStep } from '../../model/steps.ts';
import { MountedTree } from '../../runtime/render/mounted-tree.ts';
import { time } from '../../runtime/render/pins/timers.ts';
import { NATIVE_HANDLERS, nativeTargets } from '../../runtime/steps/device.ts';
import { Journal } from '../../runtime/steps/journal.ts';
import type { Gestures, Walk } from '../messages.ts';
import { AIM } from './aim.ts';
import { taking, type Planned, type Run } from './stepper.ts';

/** Something that a user could do now. */
export interface PossibleAction {
  key: string;
  run: Run;
  /** Lower comes first. What closes or leaves comes last, since it ends the way to all else. */
  rank: number;
  aim: number;
  element?: HTMLElement;
  /** Of the handler that it is aimed at. */
  line?: number;
  /** Only so many moves of one group are tried: the rows of a list, or the insides of a widget. */
  group?: { name: string; size: number };
}

export const RANK = { follows: 0, repeats: 0.5, usual: 1, submits: 2, rare: 3, leaves: 4 };

export const nativeOffers = (mounted: MountedTree): PossibleAction[] =>
  NATIVE_HANDLERS.flatMap((event, at) =>
    nativeTargets(mounted, event).map(({ locator: target }): PossibleAction => {
      const step: Planned['step'] =
        event === 'press'
          ? { action: 'click', target }
          : event === 'changeText'
            ? { action: 'type', target, text: 'Sample' }
            : { action: 'fire', target, event };
      return {
        key: `${event} ${JSON.stringify(target).replace(/\d+/g, '')}`,
        run: taking({ step }),
        aim: AIM.own,
        rank: at < 3 ? RANK.usual : RANK.rare,
      };
    }),
  );

/** Later timers are those of caches and of polling. */
export const MAX_WAIT = 30_000;

/** What may come of the move before, without the user doing more. `isAsking` if that called something. */
export function followingOffers(
  journal: Journal,
  { after, isAsking }: Pick<Walk, 'after' | 'isAsking'>,
  { catches }: Gestures,
): PossibleAction[] {
  const isWaiting = journal.isWaiting && isAsking;
  const milliseconds = Math.ceil(Math.min(...time.delays()));
  const steps: Record<string, UserStep | false> = {
    succeed: isWaiting && { action: 'respond', status: 200 },
    fail: isWaiting && { action: 'respond', status: 500 },
    // `fetch` throws only where no server answers.
    reject: isWaiting && catches && { action: 'fail' },
    wait: milliseconds <= MAX_WAIT && { action: 'wait', milliseconds },
  };
  return Object.entries(steps).flatMap(([what, step]) =>
    step
      ? [{ key: `${what} after ${after}`, run: taking({ step }), rank: RANK.follows, aim: AIM.own }]
      : [],
  );
}
