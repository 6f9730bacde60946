import { node } from '../node.ts';

function postTask(task: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => task();
  port2.postMessage(undefined);
}

/** Taken on load, before fake timers can replace them. */
export const realTimers = {
  setTimeout: (node?.timers.setTimeout ?? setTimeout.bind(globalThis)) as typeof setTimeout,
  clearTimeout: (node?.timers.clearTimeout ?? clearTimeout.bind(globalThis)) as typeof clearTimeout,
  setImmediate: (node?.timers.setImmediate ?? postTask) as typeof postTask,
};

const browserNow = node ? undefined : performance.now.bind(performance);

/** Seconds on a clock that is never pinned. */
export const realSeconds = (): number => node?.process.uptime() ?? browserNow!() / 1000;

/** Jest runs a test in a sandbox, with a copy of `process`. */
export const isInSandbox = (): boolean => node !== undefined && process !== node.process;

/** A date's constructor is the native one even while fake timers are on. */
export const NativeDate = new Date().constructor as DateConstructor;

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => realTimers.setTimeout(resolve, milliseconds));

export const nextTask = (): Promise<void> =>
  new Promise((resolve) => realTimers.setImmediate(() => resolve()));

export const hasDocument = (): boolean =>
  typeof document === 'object' && typeof document?.createDocumentFragment === 'function';
