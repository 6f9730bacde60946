import type { Journal } from '../../steps/journal.ts';
import type { AskedRequest } from './asked.ts';

/** One of a case's answers, for the requests or streams that it fits. */
export interface NetworkAnswer {
  fits(asked: AskedRequest): boolean;
  value: unknown;
  /** The JSON that is sent for the data. */
  bodyOf(data: unknown): unknown;
}

/** What was asked for outside a mount, as modules loaded, and still waits. */
export interface EarlyRequest {
  asked: AskedRequest;
  give(answer: NetworkAnswer): void;
}

const createNetwork = () => ({
  isMounted: false,
  /** Whether nothing may leave outside a mount either. */
  isOwnTest: (): boolean => false,
  /** Whether the code that runs belongs to no case, so that no snapshot may show its requests. */
  isInModuleTimer: (): boolean => false,
  /** The user's mocks sit below `fetch` and XHR, so those must run for them to answer. */
  areSocketsMocked: (): boolean => false,
  /** Lightest first. */
  answers: [] as NetworkAnswer[],
  /** Set while a user's steps are taken down. */
  journal: undefined as Journal | undefined,
  asked: [] as AskedRequest[],
  early: [] as EarlyRequest[],
  /** What the current mount asked for, and will never get. */
  blocked: [] as string[],
  /** The functions that stand in for the platform's. */
  wrappers: new WeakMap<object, object>(),
});

const SHARED = Symbol.for('snappify.network');

/** On the global object, since a module may keep a `fetch` from before the runner reset its modules. */
export const network = ((globalThis as Record<symbol, unknown>)[SHARED] ??=
  createNetwork()) as ReturnType<typeof createNetwork>;

export const isClosed = (): boolean => network.isMounted || network.isOwnTest();

/** Otherwise a request is none of Snappify's business. */
export const isWatched = (): boolean =>
  isClosed() || network.answers.length > 0 || network.journal !== undefined;

export const answerFor = (asked: AskedRequest): NetworkAnswer | undefined =>
  network.answers.findLast((answer) => answer.fits(asked));

export function keepWaiting(request: EarlyRequest): void {
  if (network.isMounted) network.blocked.push(request.asked.address);
  else network.early.push(request);
}
