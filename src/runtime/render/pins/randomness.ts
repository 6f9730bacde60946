import { createRandomness } from '../../../model/pinned.ts';
import type { Patches } from '../patches.ts';

// One for all renders, since a module may keep the function that it found on first use.
const { reset, random, ...ids } = createRandomness();

export function pinRandomness(patches: Patches): void {
  reset();
  patches.set(Math, 'random', random);
  if (typeof crypto === 'object') patches.setAll(crypto, ids);
  else patches.set(globalThis, 'crypto', ids);
}
