import FakeTimers from '@sinonjs/fake-timers';
import { PINNED_NOW } from '../../model/pinned.ts';

type Callback = (...args: unknown[]) => void;

const FRAME = 16;
/** Far more than one case's frames, so that each case starts at a fixed and later moment. */
const CASE_SPAN = 1_000_000;

const { setInterval: setRealInterval, clearInterval: clearRealInterval } = globalThis;
/** Tells the date, and holds the timers that wait for time to pass. */
const clock = FakeTimers.install({
  now: PINNED_NOW,
  toFake: ['Date', 'Intl', 'Temporal'],
  ignoreMissingTimers: true,
});
/** What is due within a frame. It runs while the date stands still, as in `render`. */
const soon = new Map<number, () => void>();
let lastId = 0;
/** Frames move `performance.now`, so that animations driven by script reach their end. */
let frameTime = 0;

const elapsed = (): number => frameTime + clock.now - PINNED_NOW;

function queue(task: () => void): number {
  soon.set(++lastId, task);
  return lastId;
}

function cancel(id: number): void {
  if (!soon.delete(id) && clock.timers?.has(id)) clock.clearTimeout(id);
}

export function pinTimers(): void {
  Object.assign(globalThis, {
    setTimeout: (callback: Callback, delay: number, ...args: unknown[]) =>
      delay > FRAME ? clock.setTimeout(callback, delay, ...args) : queue(() => callback(...args)),
    setInterval: (callback: Callback, delay: number, ...args: unknown[]) =>
      clock.setInterval(callback, Math.max(1, delay || 0), ...args),
    requestAnimationFrame: (callback: Callback) => queue(() => callback(elapsed())),
    requestIdleCallback: (callback: Callback) =>
      queue(() => callback({ didTimeout: false, timeRemaining: () => FRAME })),
    clearTimeout: cancel,
    clearInterval: cancel,
    cancelAnimationFrame: cancel,
    cancelIdleCallback: cancel,
  });
  Object.assign(performance, { now: elapsed, mark() {}, measure() {} });
}

export function resetClock(caseIndex: number): void {
  clock.setSystemTime(PINNED_NOW);
  frameTime = (caseIndex + 1) * CASE_SPAN;
}

export const isAnythingDue = (): boolean => soon.size > 0;

export const isAnythingWaiting = (): boolean => clock.countTimers() > 0;

export function runFrame(): void {
  frameTime += FRAME;
  const newest = lastId;
  for (const [id, task] of soon) {
    if (id > newest) break;
    soon.delete(id);
    try {
      task();
    } catch (error) {
      reportError(error);
    }
  }
}

/**
 * Lets time pass during `work`, never faster than real time. A busy machine slows the clock too,
 * so a short wait cannot outlast a longer timer.
 */
export async function whileTimePasses<Value>(work: () => Promise<Value>): Promise<Value> {
  let turns = 0;
  const pump = setRealInterval(() => {
    const busy = isAnythingDue();
    if (busy) runFrame();
    // An endless animation is always busy, and must not hold the clock for ever.
    if ((!busy || ++turns % 4 === 0) && isAnythingWaiting()) clock.tick(4);
  }, 4);
  try {
    return await work();
  } finally {
    clearRealInterval(pump);
  }
}
