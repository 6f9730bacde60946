import React from 'react';
import type { Patches } from '../patches.ts';

export interface Dispatcher {
  useId: () => string;
  useSyncExternalStore: (...args: unknown[]) => unknown;
}

/** Where React 19, or else React 18, keeps the hooks of the component that is rendering. */
export function dispatcherSlot(): [object | undefined, string] {
  const internals = React as unknown as Record<string, Record<string, object> | undefined>;
  const modern = internals.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
  if (modern) return [modern, 'H'];
  return [
    internals.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?.ReactCurrentDispatcher,
    'current',
  ];
}

/** Puts what `wrap` makes of one of React's hooks in its place, however a module imported it. */
export function wrapHook<Name extends keyof Dispatcher>(
  patches: Patches,
  name: Name,
  wrap: (original: Dispatcher[Name]) => Dispatcher[Name],
): void {
  const [slot, key] = dispatcherSlot();
  if (!slot) return;
  const seen = new Set<Partial<Dispatcher>>();
  const earlier = Object.getOwnPropertyDescriptor(slot, key);
  let current = Reflect.get(slot, key) as Partial<Dispatcher> | null;
  patches.define(slot, key, {
    get: () => current,
    set(dispatcher: Partial<Dispatcher> | null) {
      current = dispatcher;
      earlier?.set?.(dispatcher);
      if (!dispatcher?.[name] || seen.has(dispatcher)) return;
      seen.add(dispatcher);
      patches.set(dispatcher, name, wrap(dispatcher[name]));
    },
  });
}
