// The page's entry. It pins time and randomness before any of the user's modules load.
import { Patches } from '../../runtime/render/patches.ts';
import { pinRandomness } from '../../runtime/render/pins/randomness.ts';
import type { PageApi } from '../page-api.ts';
import { pinTimers } from './clock.ts';

async function start(): Promise<PageApi> {
  // React keeps the setTimeout that it finds on load, to delay what Suspense reveals.
  const real = setTimeout;
  Object.assign(globalThis, { setTimeout: (callback: () => void) => real(callback) });
  const { pageApi } = await import('./mount-case.ts');
  pinTimers();
  pinRandomness(new Patches());
  return pageApi;
}

Object.assign(globalThis, { snappifyPage: start() });
