import { tagOf } from '../../../model/support/objects.ts';
import type { Patches } from '../../render/patches.ts';
import { isWatched, network } from './network.ts';
import { wrap, wrapperOf, type Callable } from './wrap.ts';

// A Request and a Blob give their content only later, and only once. So it is noted as they are made.
const requests = new WeakMap<object, { address?: string; body: unknown }>();
const blobs = new WeakMap<object, unknown[]>();

export const madeWith = (request: unknown): { address?: string; body?: unknown } =>
  requests.get(request as object) ?? {};

/** A browser resolves an address against the page. Node's `Request` refuses it. */
export function absolute(address: string): string {
  const page = typeof location === 'object' ? location.href : '';
  try {
    return new URL(address, /^https?:/.test(page) ? page : 'http://localhost/').href;
  } catch (error) {
    if ((error as Error).name === 'TypeError') return address;
    throw error;
  }
}

function remember(request: Request, made: { address?: string; body: unknown }): Request {
  requests.set(request, made);
  const clone = Reflect.get(request, 'clone') as () => Request;
  return Object.defineProperty(request, 'clone', {
    value: () => remember(clone.call(request), made),
    configurable: true,
    writable: true,
  });
}

const REQUEST: ProxyHandler<Callable> = {
  construct(inner, args, subclass) {
    if (!isWatched()) return Reflect.construct(inner, args, subclass) as object;
    const [input, init] = args as [unknown, RequestInit | undefined];
    const isText = typeof input === 'string';
    const whole = [isText ? absolute(input) : input, ...args.slice(1)];
    const earlier = madeWith(input);
    return remember(Reflect.construct(inner, whole, subclass) as Request, {
      address: isText ? input : earlier.address,
      body: init?.body ?? madeWith(init).body ?? earlier.body,
    });
  },
};

/** Node loads its `Request` on first use, which most tests need not pay for. */
export function watchRequestObjects(patches: Patches): void {
  const before = Object.getOwnPropertyDescriptor(globalThis, 'Request');
  const lazy = before && (Reflect.get(before, 'get') as Callable | undefined);
  if (!lazy) return wrap(patches, globalThis, 'Request', REQUEST);
  if (network.wrappers.has(lazy)) return;
  let present: unknown;
  const get = (): unknown => (present ??= wrapperOf(lazy.call(globalThis) as Callable, REQUEST));
  const set = (value: unknown): boolean =>
    Reflect.defineProperty(globalThis, 'Request', { value, writable: true, configurable: true });
  network.wrappers.set(get, lazy);
  patches.define(globalThis, 'Request', { get, set });
}

export function watchBlobs(patches: Patches): void {
  wrap(patches, globalThis, 'Blob', {
    construct(inner, args, subclass) {
      const blob = Reflect.construct(inner, args, subclass) as object;
      if (Array.isArray(args[0])) blobs.set(blob, args[0]);
      return blob;
    },
  });
}

/** The content of a binary body, or undefined for any other. */
export function bytesOf(body: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(body))
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  if (tagOf(body) === 'ArrayBuffer') return new Uint8Array(body as ArrayBuffer);
  const parts = tagOf(body) === 'File' ? undefined : blobs.get(body as object);
  if (!parts) return undefined;
  const encoded = parts.map((part) => bytesOf(part) ?? new TextEncoder().encode(String(part)));
  return Uint8Array.from(encoded.flatMap((bytes) => Array.from(bytes)));
}

/** The text of a body, also where a client has encoded it. */
export function textOf(body: unknown): string | undefined {
  if (typeof body === 'string') return body;
  const bytes = bytesOf(body);
  const text = bytes && new TextDecoder().decode(bytes);
  return text === undefined || /\uFFFD|[^\P{Cc}\t\r\n]/u.test(text) ? undefined : text;
}

/** The JSON in a body, or undefined where it holds none. */
export function jsonOf(body: unknown): unknown {
  try {
    return JSON.parse(textOf(body) ?? '');
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
