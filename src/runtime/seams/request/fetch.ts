import { addressIn } from '../../data/patterns.ts';
import type { Patches } from '../../render/patches.ts';
import { replyObserver, type AskedRequest } from './asked.ts';
import { absolute, madeWith } from './bodies.ts';
import { exchange } from './exchange.ts';
import { isPlatformFetch } from './is-platform.ts';
import { isClosed, isWatched, network } from './network.ts';
import { statusText, type Reply, type Sent } from './server-reply.ts';
import { unwrapped, wrap, type Callable } from './wrap.ts';

function sentBy(input: unknown, init: RequestInit = {}): Sent {
  const request = Object(input) as Partial<Request>;
  const made = madeWith(input);
  return {
    method: (init?.method ?? request.method ?? 'GET').toUpperCase(),
    address: made.address ?? addressIn(input),
    body: init?.body ?? made.body,
    header: (name) => new Headers(init?.headers ?? request.headers).get(name) ?? undefined,
  };
}

function observed(response: Response, asked: AskedRequest): Response {
  const [json, clone] = [response.json.bind(response), response.clone.bind(response)];
  return Object.assign(response, {
    json: () =>
      json().then((data) => (replyObserver.wrap ? replyObserver.wrap(data, asked) : data)),
    clone: () => observed(clone(), asked),
  });
}

/** Jest's jsdom has no `Response` unless Snappify has lent it one. */
function responseOf({ status, type, body }: Reply, answered?: AskedRequest): Response {
  const response = new Response([204, 205, 304].includes(status) ? null : (body as BodyInit), {
    status,
    statusText: statusText(status),
    headers: { 'content-type': type },
  });
  return answered && replyObserver.wrap ? observed(response, answered) : response;
}

/** A mock may pass a request on to the `fetch` that it found, at once or later. That is no new request. */
const withMocks = { depth: 0, requests: new Set<Sent>() };

const isPassedOn = ({ method, address }: Sent): boolean =>
  withMocks.depth > 0 ||
  [...withMocks.requests].some(
    (held) => held.method === method && absolute(held.address) === absolute(address),
  );

function callMock(sent: Sent, call: () => unknown): Promise<Response> {
  const forget = (): boolean => withMocks.requests.delete(sent);
  withMocks.depth++;
  try {
    const result = call();
    withMocks.requests.add(sent);
    Promise.resolve(result).then(forget, forget);
    return result as Promise<Response>;
  } finally {
    withMocks.depth--;
  }
}

export const forgetMockedRequests = (): void => withMocks.requests.clear();

export const isFetchMocked = (fetch: unknown): boolean =>
  typeof fetch === 'function' &&
  (network.areSocketsMocked() || !isPlatformFetch(fetch as Callable));

export function watchFetch(patches: Patches): void {
  wrap(patches, globalThis, 'fetch', {
    apply(inner, self, args: [unknown, RequestInit?]) {
      const call = (): unknown => Reflect.apply(inner, self, args);
      if (!isWatched()) return call();
      const sent = sentBy(...args);
      const isMocked = isClosed() && isFetchMocked(inner);
      const isOutermost = inner === unwrapped(Reflect.get(globalThis, 'fetch') as object);
      if (isClosed() && !isOutermost && isPassedOn(sent)) {
        if (isMocked) return call();
        network.blocked.push(sent.address);
        return new Promise(() => {});
      }
      const handled = exchange<Response>(sent, {
        isMocked,
        passOn: () => callMock(sent, call),
        isOk: (response) => response.ok !== false,
        resultOf: responseOf,
      });
      return handled ? handled.result : call();
    },
  });
}
