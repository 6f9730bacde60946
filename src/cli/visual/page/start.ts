// The page's entry. It pins the world before any of the user's modules can look at it.
import { pinRandomness } from '../../../runtime/render/pins/randomness.ts';
import { Patches } from '../../../runtime/render/patches.ts';
import type { Stage } from '../../../visual/stage.ts';
import { pinTimers } from './clock.ts';

async function start(): Promise<Stage> {
  // React keeps the setTimeout that it finds on load, to delay what Suspense reveals.
  const real = setTimeout;
  Object.assign(globalThis, { setTimeout: (callback: () => void) => real(callback) });
  const { stage } = await import('./stage.ts');
  pinTimers();
  pinRandomness(new Patches());
  return stage;
}

Object.assign(globalThis, { snappifyStage: start() });
