import FakeTimers from '@sinonjs/fake-timers';
import { PINNED_NOW } from '../../../model/pinned.ts';
import { node } from '../../node.ts';
import { hasDocument, isInSandbox, NativeDate, realTimers } from '../host.ts';
import type { Patches } from '../patches.ts';

type Callback = (...args: unknown[]) => void;
type TimerId = Parameters<FakeTimers.Clock['clearTimeout']>[0];

export const FRAME = 16;

const { createClock } = FakeTimers.withGlobal({ ...realTimers, Date: NativeDate });
/** Tells the time, and holds the timers that wait for it to pass. */
const clock = createClock(PINNED_NOW);
/** Holds what is due within a frame. It runs in rounds, while the time stands still. */
const soon = createClock();
let pinned = false;
let yields = 0;

/** A runner may load this module twice, so the clock of the running render has a global place. */
const RENDER_CLOCK = Symbol.for('snappify.clock');

/** Undefined outside a render. */
export const renderTime = (): number | undefined =>
  (Reflect.get(globalThis, RENDER_CLOCK) as typeof clock | undefined)?.now;

const elapsed = (): number => clock.now - PINNED_NOW;
const queue = (callback: Callback, ...args: unknown[]) => soon.setTimeout(callback, 1, ...args);
// Timers are numbers in Jest's jsdom, and elsewhere Node's objects, which libraries call `unref` on.
const handle = (id: TimerId) => (hasDocument() && (!node || isInSandbox()) ? Number(id) : id);

function cancel(id: TimerId): void {
  const owner = [clock, soon].find(({ timers }) => timers?.has(Number(id)));
  if (owner) owner.clearTimeout(id);
  else if (typeof id === 'object') realTimers.clearTimeout(id as NodeJS.Timeout);
}

const TIMERS = {
  setTimeout(callback: Callback, delay: unknown, ...args: unknown[]) {
    if (typeof callback !== 'function') return 0;
    if (!Number(delay)) yields++;
    const waits = Number(delay) >= FRAME + 1;
    return handle(
      waits ? clock.setTimeout(callback, Number(delay), ...args) : queue(callback, ...args),
    );
  },
  setInterval: (callback: Callback, delay: unknown, ...args: unknown[]) =>
    handle(clock.setInterval(callback, Math.max(1, Number(delay) || 0), ...args)),
  setImmediate: queue,
  requestAnimationFrame: (callback: Callback) => Number(queue(() => callback(elapsed()))),
  requestIdleCallback: (callback: Callback) =>
    Number(queue(callback, { didTimeout: false, timeRemaining: () => FRAME })),
  clearTimeout: cancel,
  clearInterval: cancel,
  clearImmediate: cancel,
  cancelAnimationFrame: cancel,
  cancelIdleCallback: cancel,
};
type TimerName = keyof typeof TIMERS;

/** A module may keep the function that it finds on load, so this one serves in and out of renders. */
const switching =
  (name: TimerName, otherwise: () => unknown) =>
  (...args: unknown[]): unknown =>
    Reflect.apply(pinned ? TIMERS[name] : (otherwise() as Callback), globalThis, args);

const STAND_INS = (Object.keys(TIMERS) as TimerName[]).map(
  (name) => [name, switching(name, () => Reflect.get(globalThis, name))] as const,
);

/** Animation libraries keep `requestAnimationFrame` on load; a real frame would race the snapshot. */
export function watchFrames(): void {
  for (const name of ['requestAnimationFrame', 'cancelAnimationFrame'] as const) {
    const original: unknown = Reflect.get(globalThis, name);
    if (typeof original !== 'function') continue;
    Reflect.set(
      globalThis,
      name,
      Object.assign(
        switching(name, () => original),
        original,
      ),
    );
  }
}

/** Frees the queues that React itself waits on from the user's fake timers. */
export function unfakeTasks(patches: Patches): void {
  if (node) patches.set(node.timers, 'setImmediate', realTimers.setImmediate);
  patches.set(globalThis, 'queueMicrotask', (task: Callback) => void Promise.resolve().then(task));
  if (isInSandbox()) patches.set(process, 'nextTick', node!.process.nextTick.bind(node!.process));
}

export function pinTimers(patches: Patches): void {
  clock.reset();
  soon.reset();
  pinned = true;
  patches.onRestore(() => (pinned = false));
  patches.set(globalThis, RENDER_CLOCK, clock);
  unfakeTasks(patches);
  patches.set(globalThis, 'Date', clock.Date);
  for (const [name, standIn] of STAND_INS) {
    const suitsDom = hasDocument() && !name.endsWith('Immediate');
    if (suitsDom || name in globalThis) patches.set(globalThis, name, standIn);
  }
  if (typeof performance === 'object') {
    // React measures itself, and a real `measure` refuses times that run backwards.
    patches.setAll(performance, { now: elapsed, timeOrigin: PINNED_NOW, mark() {}, measure() {} });
  }
}

export const time = {
  isAnythingDue: (): boolean => soon.countTimers() > 0,
  isAnythingWaiting: (): boolean => clock.countTimers() > 0,
  /** Milliseconds until each waiting timer is due. */
  delays: (): number[] =>
    Array.from(clock.timers?.values() ?? [], ({ callAt = 0 }) => callAt - clock.now),
  /** How many timers without a delay were ever set: code that sets them is busy, not waiting. */
  yields: (): number => yields,
  after: (milliseconds: number, callback: Callback): void =>
    void clock.setTimeout(callback, milliseconds),
  runRound: (): void => void soon.tick(1),
  pass: (milliseconds: number): void => void clock.tick(milliseconds),
  passToNextTimer: (): void => void clock.next(),
  /** Timers keep what is left of their delays. */
  rewind: (instant: number): void => clock.setSystemTime(instant),
};
