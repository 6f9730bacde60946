import type { MountedTree } from '../render/mounted-tree.ts';
import { time } from '../render/pins/timers.ts';

const TOUCHING = ['mouseover', 'focusin', 'touchstart'];
/** In milliseconds. */
const COOL_DOWN = 2000;

/**
 * Gives a function that takes the user away once the last snapshot is taken. A library may keep
 * state in its module until then: after one of MUI's tooltips opens, the next opens with no delay.
 */
export function watchUser(mounted: MountedTree): () => Promise<void> {
  const touched = new Set<EventTarget | null>();
  const note = ({ target }: Event): void => void touched.add(target);
  for (const type of TOUCHING) {
    document.addEventListener(type, note, true);
    mounted.patches.onRestore(() => document.removeEventListener(type, note, true));
  }
  return async () => {
    if (mounted.failure) return;
    await mounted.step(() => {
      for (const target of touched)
        target?.dispatchEvent(new MouseEvent('mouseout', { bubbles: true }));
    });
    await mounted.step(() => {
      time.runRound();
      time.pass(COOL_DOWN);
    });
    // The test asked for none of this, so it does not answer for what comes of it.
    mounted.failure = undefined;
  };
}
