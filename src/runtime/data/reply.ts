import { isPlain } from '../../model/support/objects.ts';

export const LOADING_MARK = Symbol.for('snappify.loading');
export const FAILED_MARK = Symbol.for('snappify.failed');
export const SERVER_ERROR_MARK = Symbol.for('snappify.serverError');

export const isFailure = (value: unknown): boolean =>
  value === FAILED_MARK || value === SERVER_ERROR_MARK;

/** What a client throws for a server's refusal, with the members that axios gives it. */
export function serverError(status = 500): Error {
  const response = { status, headers: {}, data: { message: 'Request failed' } };
  return Object.assign(new Error('Request failed'), { status, response, isAxiosError: true });
}

/** Turns of the event loop that a mock of the user's gets to answer in. */
const TURNS_FOR_MOCKS = 6;

/** What `render` and the answers know of each other. A page in a browser has no `render`. */
export const answering = {
  /** The user has put something in the place of `fetch`. */
  isNetworkMocked: false,
  /** How many answers are waiting to see whether a mock comes first. */
  waiting: 0,
  /** How many were ever given. */
  given: 0,
  /** How many calls were ever left pending for good. */
  endless: 0,
  /** A user's steps have begun, so state that changes from now on is no longer overlaid. */
  isPlaying: false,
  /** Hears of each call that is answered. */
  listener: undefined as ((call: string, args: unknown[]) => void) | undefined,
  /** While steps are taken: gives a promise that a later step ends. */
  hold: undefined as (<Result>(make: () => Result) => Promise<Result>) | undefined,
};

export function neverEnding(): Promise<never> {
  answering.endless += 1;
  return new Promise(() => {});
}

export const LATE = Symbol.for('snappify.late');

/** A search gives such a function for a value, to watch what is read from it. It gets the real value. */
export const isLate = (value: unknown): value is (real?: unknown) => unknown =>
  typeof value === 'function' && Object.hasOwn(value, LATE);

/** A component may change what it gets, and other cases get the same. */
export function copyOf<Data>(data: Data): Data {
  if (isLate(data)) return data() as Data;
  if (Array.isArray(data)) return data.map(copyOf) as Data;
  return isData(data)
    ? (Object.fromEntries(Object.entries(data).map(([key, part]) => [key, copyOf(part)])) as Data)
    : data;
}

export const isData = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && isPlain(value) && !('$$typeof' in value);

/** `given` laid over `real`, member by member. */
export function mergedOver(real: unknown, given: unknown): unknown {
  if (isLate(given)) return given(real);
  if (!isData(real) || !isData(given)) return copyOf(given);
  return {
    ...real,
    ...Object.fromEntries(
      Object.entries(given).map(([key, part]) => [key, mergedOver(real[key], part)]),
    ),
  };
}

/** What a mock gives, or undefined where it fails, gives nothing or passes the request on. */
async function answerOfMock(call: () => unknown): Promise<unknown> {
  let outcome: { value?: unknown } | undefined;
  new Promise((resolve) => resolve(call())).then(
    (value) => (outcome = { value }),
    () => (outcome = {}),
  );
  answering.waiting += 1;
  for (let turn = 0; !outcome && turn < TURNS_FOR_MOCKS; turn++)
    await new Promise((resolve) => setTimeout(resolve));
  answering.waiting -= 1;
  return outcome?.value;
}

export const hasServiceWorker = (): boolean =>
  typeof navigator === 'object' && Boolean(navigator.serviceWorker?.controller);

const hasHandlers = (): boolean => answering.isNetworkMocked || hasServiceWorker();

/** The outcome of a call that a case answers with `value`. A mock of the user's is asked first. */
export async function reply(
  value: unknown,
  original: () => unknown,
  { isMocked = false, wrap = (data: unknown): unknown => data } = {},
): Promise<unknown> {
  if (value === LOADING_MARK) return neverEnding();
  if (value === FAILED_MARK) throw new Error('Request failed');
  if (value === SERVER_ERROR_MARK) throw serverError();
  const theirs = isMocked || hasHandlers() ? await answerOfMock(original) : undefined;
  answering.given += 1;
  return theirs === undefined ? wrap(copyOf(value)) : theirs;
}
