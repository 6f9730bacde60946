import type { Patches } from '../../render/patches.ts';
import { noteSent } from './exchange.ts';
import { isClosed, isWatched, network } from './network.ts';
import { wrap } from './wrap.ts';

/** A beacon gets no reply, so it is only taken down. */
export function watchBeacons(patches: Patches): void {
  if (typeof navigator !== 'object') return;
  // The platform's is inherited. What stands on `navigator` itself is a mock, which sends nothing.
  const isMocked = Object.hasOwn(navigator, 'sendBeacon');
  const owner = isMocked ? navigator : (Object.getPrototypeOf(navigator) as object | null);
  wrap(patches, owner ?? {}, 'sendBeacon', {
    apply(inner, self, args: [unknown, unknown]) {
      if (isWatched() && !network.isInModuleTimer())
        noteSent({
          method: 'POST',
          address: String(args[0]),
          body: args[1],
          header: () => undefined,
        });
      const isHeld = !isMocked && (isClosed() || network.journal?.isOpen);
      return isHeld ? true : Reflect.apply(inner, self, args);
    },
  });
}
