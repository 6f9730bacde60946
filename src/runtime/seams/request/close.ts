import { answering } from '../../data/reply.ts';
import { node } from '../../node.ts';
import { Patches } from '../../render/patches.ts';
import { forgetMockedRequests, isFetchMocked } from './fetch.ts';
import { intercept } from './intercept.ts';
import { watchModuleTimers } from './module-timers.ts';
import { network } from './network.ts';
import { watchRunner } from './own-tests.ts';
import { areSocketsMocked, guardSockets } from './sockets.ts';

const WATCHED = Symbol.for('snappify.network.watched');

/**
 * Runs before the project's first import, since a module may ask as it loads, or keep the `fetch`
 * that it finds. It is never undone, but acts only in a mount and in Snappify's own test files.
 */
export function closeNetworkAtLoad(): void {
  if (node && Reflect.get(globalThis, WATCHED) !== true) {
    Reflect.set(globalThis, WATCHED, true);
    const runner = watchRunner();
    if (runner.isOwnFile()) network.isInModuleTimer = watchModuleTimers(() => runner.isInHook());
    network.isOwnTest = () =>
      runner.isOwnFile() && (!runner.isInHook() || network.isInModuleTimer());
    network.areSocketsMocked = areSocketsMocked;
    guardSockets((what) => {
      if (network.isMounted && !network.isInModuleTimer()) network.blocked.push(what);
      return network.isMounted || (network.isOwnTest() && !runner.hasEnded());
    });
  }
  intercept(new Patches());
}

/** Requests stay pending. The user's mocks keep answering, but cannot pass a request on. */
export function closeNetwork(patches: Patches): void {
  Object.assign(network, { asked: [], blocked: [] });
  patches.set(network, 'isMounted', true);
  patches.onRestore(forgetMockedRequests);
  const isNetworkMocked = isFetchMocked(Reflect.get(globalThis, 'fetch'));
  patches.setAll(answering, { isNetworkMocked, waiting: 0 });
  if (typeof fetch !== 'function')
    patches.set(
      globalThis,
      'fetch',
      Object.assign(() => new Promise(() => {}), { polyfill: true }),
    );
  intercept(patches);
}

/** What the current mount asked for, and will never get. */
export const blockedRequests = (): readonly string[] => network.blocked;
