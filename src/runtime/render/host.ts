import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { runInThisContext } from 'node:vm';

/** Jest's sandbox has a copy of `process`, on which time zone and listeners have no effect. */
export const realProcess = runInThisContext('process') as NodeJS.Process;

/** Taken on load, before fake timers can replace them. */
export const realTimers = { setTimeout, clearTimeout, setImmediate };

/** A date's constructor is the native one even while fake timers are on. */
export const NativeDate = new Date().constructor as DateConstructor;

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => realTimers.setTimeout(resolve, milliseconds));

export const nextTask = (): Promise<void> =>
  new Promise((resolve) => realTimers.setImmediate(resolve));

export const hasDocument = (): boolean =>
  typeof document === 'object' && typeof document?.createDocumentFragment === 'function';
