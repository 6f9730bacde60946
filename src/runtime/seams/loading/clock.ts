import { PINNED_NOW } from '../../../model/pinned.ts';
import type { Patches } from '../../render/patches.ts';
import { renderTime } from '../../render/pins/timers.ts';

/** A module that loads sees the instant at which each render starts. */
export function pinClockWhile(patches: Patches, isLoading: () => boolean): void {
  const Earlier = Date;
  // A module may keep `Date` or its `now`, and use that in a render.
  const now = (): number => renderTime() ?? (isLoading() ? PINNED_NOW : Earlier.now());
  const Pinned = new Proxy(Earlier, {
    get(_, key): unknown {
      const own: unknown = Reflect.get(Earlier, key);
      return key === 'now' && own === earlierNow ? now : own;
    },
    // Putting back the `now` that was read must not make it call itself.
    set: (_, key, value) => Reflect.set(Earlier, key, value === now ? earlierNow : value),
    apply: () => new Earlier(now()).toString(),
    construct: (_, args: unknown[], newTarget): object =>
      Reflect.construct(Earlier, args.length > 0 ? args : [now()], newTarget),
  });
  const earlierNow: unknown = Reflect.get(Earlier, 'now');
  globalThis.Date = Pinned;
  // The user's fake timers may have come or gone meanwhile.
  patches.onRestore(() => {
    if (globalThis.Date === Pinned) globalThis.Date = Earlier;
  });
}
