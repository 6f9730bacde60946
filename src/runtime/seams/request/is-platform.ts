import { isMock } from '../../render/patches.ts';
import { stackHere } from './asked.ts';
import { unwrapped, type Callable } from './wrap.ts';

const NODE_SOURCE = /internal\/deps\/undici|lazyUndici/;
const PLATFORM_FRAME = /node:internal|[\\/]happy-dom[\\/]/;

const known = new WeakMap<object, boolean>();

/**
 * A bound function hides its source. So it is given options that throw when they are read, and
 * the stack tells whose function it is.
 */
function isBoundToPlatform(fetch: Callable): boolean {
  let frames: string[] = [];
  const options = {
    get method(): never {
      frames = stackHere().split('\n');
      throw new TypeError('Snappify only asks whose fetch this is.');
    },
  };
  const callUnknownFetch = async (): Promise<unknown> => fetch('data:,', options);
  // It is meant to fail, and only the stack matters.
  callUnknownFetch().catch(() => {});
  const called = frames[frames.findIndex((frame) => frame.includes('callUnknownFetch')) - 1];
  return PLATFORM_FRAME.test(called ?? '');
}

const isInRealBrowser = (): boolean =>
  typeof document === 'object' &&
  Function.prototype.toString
    .call(Reflect.get(document, 'createElement'))
    .includes('[native code]');

/** Whether a `fetch` would send the request, where a mock of the user's would answer it. */
export function isPlatformFetch(given: Callable): boolean {
  const fetch = unwrapped(given);
  if (!known.has(fetch)) {
    const source = Function.prototype.toString.call(fetch);
    const isHidden = source.includes('[native code]');
    known.set(
      fetch,
      !isMock(fetch) &&
        ('polyfill' in fetch ||
          NODE_SOURCE.test(source) ||
          (isHidden &&
            (isInRealBrowser() ? source.includes(' fetch(') : isBoundToPlatform(fetch)))),
    );
  }
  return known.get(fetch)!;
}

/** A browser and jsdom give a class its name as a tag, and happy-dom ties it to its window. A mock has neither. */
export function isPlatformClass(value: unknown): boolean {
  const { prototype } = Object(value) as { prototype?: object };
  if (!prototype || isMock(value)) return false;
  return (
    Object.hasOwn(prototype, Symbol.toStringTag) ||
    Object.getOwnPropertySymbols(prototype).some(({ description }) => description === 'window')
  );
}
