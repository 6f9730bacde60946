import type { Socket } from 'node:net';
import { answering } from '../../data/reply.ts';
import { node } from '../../node.ts';
import { isMock, type Patches } from '../patches.ts';

let requests: string[] = [];

/** What the current render asked for, and will never get. */
export const blockedRequests = (): readonly string[] => requests;

function pendingFetch(input: { url?: string } | string): Promise<never> {
  requests.push((typeof input === 'object' && input.url) || `${input as string}`);
  return new Promise(() => {});
}

class IdleConnection {
  static readonly CONNECTING = 0;
  static readonly OPEN = 1;
  readonly readyState = 0;
  readonly url: string;
  constructor(url: string | URL) {
    requests.push((this.url = String(url)));
  }
  addEventListener(): void {}
  removeEventListener(): void {}
  send(): void {}
  close(): void {}
}

/** Platform classes carry their name as a tag; a user's mock does not. */
function platformPrototype(name: string): object | undefined {
  const { prototype } = (Reflect.get(globalThis, name) ?? {}) as { prototype?: object };
  return prototype && Reflect.get(prototype, Symbol.toStringTag) === name ? prototype : undefined;
}

/** A mock may be named `fetch` too, so its source decides. Any other meets the blocks below. */
const isPlatformFetch = (): boolean =>
  /^(bound )?fetch$/.test(fetch.name) &&
  !isMock(fetch) &&
  ('polyfill' in fetch || /\[native code\]|undici/i.test(Function.prototype.toString.call(fetch)));

/** Requests stay pending. The user's mocks keep answering, but cannot pass a request on. */
export function blockNetwork(patches: Patches): void {
  requests = [];
  const isNetworkMocked = typeof fetch === 'function' && !isPlatformFetch();
  patches.setAll(answering, { isNetworkMocked, waiting: 0 });
  if (!isNetworkMocked) patches.set(globalThis, 'fetch', pendingFetch);
  const request = platformPrototype('XMLHttpRequest');
  if (request && !isMock(Reflect.get(request, 'send'))) {
    patches.set(request, 'send', () => void requests.push('an XMLHttpRequest'));
  }
  for (const name of ['WebSocket', 'EventSource']) {
    if (!(name in globalThis) || platformPrototype(name))
      patches.set(globalThis, name, IdleConnection);
  }
  if (!node) return;
  patches.set(node.net.Socket.prototype, 'connect', function (this: Socket) {
    requests.push('a socket');
    return Object.assign(this, { connecting: true });
  });
}
