import React from 'react';
import type { Patches } from '../patches.ts';

export interface Dispatcher {
  useId: () => string;
  useContext: (context: unknown) => unknown;
  use: (usable: unknown) => unknown;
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

const made = (initial: unknown): unknown =>
  typeof initial === 'function' ? (initial as () => unknown)() : initial;
const nothing = (): void => {};

/** Hooks that keep no state and run no effect. */
const IDLE_HOOKS: Record<string, (...args: never[]) => unknown> = {
  useState: (initial: unknown) => [made(initial), nothing],
  useReducer: (_: unknown, initial: unknown) => [initial, nothing],
  useRef: (current: unknown) => ({ current }),
  useMemo: made,
  useCallback: (callback: unknown) => callback,
  useDeferredValue: (value: unknown) => value,
  useTransition: () => [false, nothing],
  useId: () => '',
  useMemoCache: (size: number) => Array<symbol>(size).fill(Symbol.for('react.memo_cache_sentinel')),
  useSyncExternalStore: (_: unknown, getSnapshot: unknown) => made(getSnapshot),
};

/**
 * Runs a hook or a component up to a call of one of `names`, and gives the arguments of that call.
 * It is the first for which `passOver` gives nothing; what that gives is the call's result.
 */
export function firstCallIn(
  hook: (props?: object) => unknown,
  names: string[],
  passOver: (first: unknown) => { result: unknown } | undefined = () => undefined,
): unknown[] | undefined {
  const [slot, key] = dispatcherSlot();
  const before: unknown = Reflect.get(slot!, key);
  const found: unknown[][] = [];
  const stop = (...args: unknown[]): unknown => {
    const passed = passOver(args[0]);
    if (passed) return passed.result;
    found.push(args);
    throw found;
  };
  const idle = new Proxy(
    {},
    { get: (_, name: string) => (names.includes(name) ? stop : (IDLE_HOOKS[name] ?? nothing)) },
  );
  Reflect.set(slot!, key, idle);
  try {
    if (/^[A-Z]/.test(hook.name)) hook({});
    else hook();
  } catch (error) {
    if (found.length === 0) throw error;
  } finally {
    Reflect.set(slot!, key, before);
  }
  return found[0];
}

/** Outside a render React has no dispatcher, or one whose hooks all throw alike. */
export function isRendering(): boolean {
  const [slot, key] = dispatcherSlot();
  const hooks = slot && (Reflect.get(slot, key) as Record<string, unknown> | null);
  return Boolean(hooks && hooks.useState !== hooks.useRef);
}
