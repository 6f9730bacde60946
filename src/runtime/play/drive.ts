import { SnappifyError } from '../../model/errors.ts';
import { nextTask, sleep } from '../render/host.ts';
import { Patches } from '../render/patches.ts';
import { FRAME, time } from '../render/pins/timers.ts';
import type { Stage } from '../render/stage.ts';

/** In milliseconds. Renders take turns, so one that never ended would hold up the whole file. */
const MAX_WAIT = 30_000;
const MAX_WAIT_WITHOUT_TIMERS = 4_000;
/** Zero-delay timers in a row, after which they are taken for a loop and time passes anyway. */
const MAX_BUSY_TURNS = 5_000;

/** Runs a job when no other is running; React's `act` scopes must not overlap. */
export type Enqueue = (job: () => Promise<void>) => Promise<void>;

/**
 * Keeps the pinned timers going for as long as `work` takes. The clock moves only while the work
 * waits, and no faster than a real one, so that a timeout leaves real imports their time.
 */
export async function drive(
  stage: Stage,
  work: (enqueue: Enqueue) => Promise<unknown>,
): Promise<void> {
  const patches = new Patches();
  // Between jobs, React schedules updates as it does in a browser, and does not warn of them.
  patches.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', false);
  const jobs: (() => Promise<void>)[] = [];
  let ended = false;
  const outcome = work(
    (job) => new Promise((resolve, reject) => jobs.push(() => job().then(resolve, reject))),
  );
  const end = (): void => void (ended = true);
  const ending = outcome.then(end, end);
  try {
    for (let waited = 0, stalled = 0, busy = 0, yields = time.yields(); !ended && !stage.failure;) {
      await nextTask();
      const isBusy = yields !== (yields = time.yields()) && busy++ < MAX_BUSY_TURNS;
      if (jobs.length > 0) await jobs.shift()!();
      else if (isBusy) stage.flush(time.runRound);
      else {
        await Promise.race([ending, sleep(FRAME)]);
        if (ended || jobs.length > 0 || yields !== time.yields()) continue;
        stalled = time.isAnythingWaiting() ? 0 : stalled + FRAME;
        if ((waited += FRAME) > MAX_WAIT || stalled > MAX_WAIT_WITHOUT_TIMERS) throw neverEnded();
        stage.flush(time.runRound);
        if (time.isAnythingWaiting()) stage.flush(() => time.pass(FRAME));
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
