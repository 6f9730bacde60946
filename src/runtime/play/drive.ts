import { SnappifyError } from '../../model/errors.ts';
import { nextTask, sleep } from '../render/host.ts';
import type { MountedTree } from '../render/mounted-tree.ts';
import { Patches } from '../render/patches.ts';
import { FRAME, time } from '../render/pins/timers.ts';

/** In milliseconds. Renders take turns, so one that never ended would hold up the whole file. */
const MAX_WAIT = 30_000;
const MAX_WAIT_WITHOUT_TIMERS = 4_000;
/** Zero-delay timers in a row, after which they are taken for a loop and time passes anyway. */
const MAX_BUSY_TURNS = 5_000;

/** Runs a task when no other is running; React's `act` scopes must not overlap. */
export type Enqueue = (task: () => Promise<void>) => Promise<void>;

/**
 * Keeps the pinned timers going for as long as `work` takes. The clock moves only while the work
 * waits, and no faster than a real one, so that a timeout leaves real imports their time.
 */
export async function drive(
  mounted: MountedTree,
  work: (enqueue: Enqueue) => Promise<unknown>,
): Promise<void> {
  const patches = new Patches();
  // Between tasks, React schedules updates as it does in a browser, and does not warn of them.
  patches.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', false);
  const tasks: (() => Promise<void>)[] = [];
  let ended = false;
  const outcome = work(
    (task) => new Promise((resolve, reject) => tasks.push(() => task().then(resolve, reject))),
  );
  const end = (): void => void (ended = true);
  const ending = outcome.then(end, end);
  try {
    for (
      let waited = 0, stalled = 0, busy = 0, yields = time.yields();
      !ended && !mounted.failure;
    ) {
      await nextTask();
      const isBusy = yields !== (yields = time.yields()) && busy++ < MAX_BUSY_TURNS;
      if (tasks.length > 0) await tasks.shift()!();
      else if (isBusy) mounted.flush(time.runRound);
      else {
        await Promise.race([ending, sleep(FRAME)]);
        if (ended || tasks.length > 0 || yields !== time.yields()) continue;
        stalled = time.isAnythingWaiting() ? 0 : stalled + FRAME;
        if ((waited += FRAME) > MAX_WAIT || stalled > MAX_WAIT_WITHOUT_TIMERS) throw neverEnded();
        mounted.flush(time.runRound);
        if (time.isAnythingWaiting()) mounted.flush(() => time.pass(FRAME));
      }
    }
    if (ended) await outcome;
  } finally {
    patches.restore();
  }
}

const neverEnded = (): Error =>
  new SnappifyError({
    cause: 'The play function did not end.',
    remedy:
      'It waits for something that never comes. Requests stay pending unless they are mocked.',
  });
