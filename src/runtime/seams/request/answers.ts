import type { Install } from '../../data/answer.ts';
import { fitsAddress } from '../../data/patterns.ts';
import { jsonOf } from './bodies.ts';
import { intercept } from './intercept.ts';
import { answerFor, network, type NetworkAnswer } from './network.ts';

/** A module asks only once, so that it is loading, or has failed, must not become its answer for good. */
function answerEarlyRequests(): void {
  network.early = network.early.filter((request) => {
    const answer = answerFor(request.asked);
    if (!answer || typeof answer.value === 'symbol') return true;
    network.asked.push(request.asked);
    request.give(answer);
    return false;
  });
}

const answering =
  (fits: NetworkAnswer['fits'], bodyOf: NetworkAnswer['bodyOf'] = (data) => data): Install =>
  (patches, value) => {
    intercept(patches);
    patches.set(network, 'answers', [...network.answers, { fits, value, bodyOf }]);
    // Once the heavier answers are in place too.
    if (network.early.length > 0) void Promise.resolve().then(answerEarlyRequests);
  };

/** `pattern` may start with a method: `POST /search`. Without one it is `GET`. */
export function answerRequest(pattern: string): Install {
  const [, wanted = 'GET', path] = /^(?:([A-Z]+) )?(.*)$/s.exec(pattern)!;
  return answering(
    ({ kind, method, address }) =>
      kind === 'request' && method === wanted && fitsAddress(path!, address),
  );
}

/** Some clients name the operation only in the document, and some send a query in the address. */
export function operationOf(address: string, body: string | undefined): unknown {
  const { operationName, query } = Object(jsonOf(body)) as Record<string, unknown>;
  return (
    operationName ??
    /[?&]operationName=(\w+)/.exec(address)?.[1] ??
    (typeof query === 'string' ? /\b(?:query|mutation)\s+(\w+)/.exec(query)?.[1] : undefined)
  );
}

export const answerOperation = (name: string): Install =>
  answering(
    ({ address, body }) =>
      body?.includes(`"operationName":${JSON.stringify(name)}`) ||
      operationOf(address, body) === name,
    (data) => ({ data }),
  );

export const answerMessage = (pattern: string): Install =>
  answering(({ kind, address }) => kind === 'stream' && fitsAddress(pattern, address));
