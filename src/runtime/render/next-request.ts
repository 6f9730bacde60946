import { requireFrom, runningTestPath } from '../runner.ts';
import type { Patches } from './patches.ts';

const missedCache = {
  generateCacheKey: (key: string) => Promise.resolve(key),
  generateSimpleCacheKey: (key: string) => Promise.resolve(key),
  get: () => Promise.resolve(null),
  set: () => Promise.resolve(),
};

/** A static render, in which Next.js itself gives empty cookies and headers. */
const staticRender = (): object => ({
  route: '/',
  forceStatic: true,
  incrementalCache: missedCache,
  cacheLifeProfiles: new Proxy({}, { get: () => ({}) }),
});

const cacheScope = (): object => ({ type: 'cache', phase: 'render' });

/** Hooks look for the same stores, and would take themselves to be on a server. */
const SERVER_FUNCTIONS =
  /server.(request|use-cache|web.spec-extension)|components.(headers|draft-mode)/;

/** What Next.js's server functions look for, by the module that holds it. */
const STORES: Record<string, () => object> = {
  'server/app-render/work-async-storage': staticRender,
  'server/app-render/work-unit-async-storage': cacheScope,
  // Before Next.js 15.
  'client/components/static-generation-async-storage': staticRender,
};

let storageFiles: [file: string, makeStore: () => unknown][] | undefined;

function findStorageFiles(require: NodeJS.Require): NonNullable<typeof storageFiles> {
  return Object.entries(STORES).flatMap(([name, makeStore]): [string, () => unknown][] => {
    try {
      return [[require.resolve(`next/dist/${name}.external.js`), makeStore]];
    } catch {
      // The project has another version of Next.js, or none.
      return [];
    }
  });
}

/** Lets `cookies`, `headers`, `cacheTag` and the like run, where the test has loaded them. */
export function openNextRequest(patches: Patches): void {
  const require = requireFrom(runningTestPath());
  for (const [file, makeStore] of (storageFiles ??= findStorageFiles(require))) {
    const exported = Object.values((require.cache[file]?.exports ?? {}) as object);
    const storage = exported.find((value) => 'getStore' in Object(value)) as object | undefined;
    if (!storage) continue;
    patches.setAll(storage, {
      getStore: () => (SERVER_FUNCTIONS.test(new Error().stack!) ? makeStore() : undefined),
      run: (_inner: object, work: (...args: unknown[]) => unknown, ...args: unknown[]) =>
        work(...args),
    });
    const before = process.env.__NEXT_USE_CACHE;
    process.env.__NEXT_USE_CACHE = '1';
    patches.onRestore(() => {
      if (before === undefined) delete process.env.__NEXT_USE_CACHE;
    });
  }
}
