import { node } from '../../node.ts';
import { hasDocument } from '../host.ts';
import { mediaQueryList, Observer } from './inert.ts';

/** Node has these, but Jest's jsdom environment hides them. */
const FROM_NODE = [
  'TextEncoder',
  'TextDecoder',
  'structuredClone',
  'Request',
  'Response',
  'Headers',
  'ReadableStream',
  'WritableStream',
  'TransformStream',
];

const STAND_INS = {
  // Marked as a polyfill, so that a render does not take it for the user's mock.
  fetch: Object.assign(
    function fetch() {
      return new Promise(() => {});
    },
    { polyfill: true },
  ),
  matchMedia: mediaQueryList,
  ResizeObserver: Observer,
  IntersectionObserver: Observer,
};

/** Packages use these as they load, before any render, so they stay for the whole test file. */
export function supplyLoadTimeApis(): void {
  if (!hasDocument() || !node) return;
  const outer = node.globalThis;
  const supply = (name: string, read: () => unknown): void => {
    if (Reflect.get(globalThis, name) !== undefined) return;
    const set = (value: unknown): boolean =>
      Reflect.defineProperty(globalThis, name, { value, writable: true, configurable: true });
    // Node loads its `fetch` classes on first use, which most tests need not pay for.
    Reflect.defineProperty(globalThis, name, { get: read, set, configurable: true });
  };
  for (const name of outer === globalThis ? [] : FROM_NODE)
    supply(name, () => Reflect.get(outer, name));
  for (const [name, standIn] of Object.entries(STAND_INS)) supply(name, () => standIn);
}
