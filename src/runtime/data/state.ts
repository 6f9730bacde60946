import * as React from 'react';
import type { Context, ElementType, ReactNode } from 'react';
import { isMock } from '../render/patches.ts';
import { firstCallIn } from '../render/pins/dispatcher.ts';
import { unwatched } from '../render/pins/stores.ts';
import type { Install } from './answer.ts';
import { fitsKey } from './patterns.ts';
import { answering, copyOf, isLate, mergedOver, reply } from './reply.ts';

/** Draws `children` with a value in place of what the providers around it give. */
export type Overlay = (props: { value: unknown; children?: ReactNode }) => ReactNode;

export interface StateStore {
  getState(): unknown;
  setState(state: never, replace: true): void;
}

export const answerStore =
  (store: StateStore): Install =>
  (patches, value) => {
    const before = store.getState();
    store.setState(mergedOver(before, value) as never, true);
    patches.onRestore(() => unwatched(() => store.setState(before as never, true)));
  };

const valueNow = (context: Context<unknown>): unknown => Reflect.get(context, '_currentValue');

/** A context that a hook reads, by its place among those. A package need not export the context itself. */
export function contextBehind(
  hook: () => unknown,
  place = 0,
  valueOf = valueNow,
): Context<unknown> {
  const earlier = new Set<unknown>();
  const passOver = (read: unknown): { result: unknown } | undefined =>
    earlier.add(read).size <= place ? { result: valueOf(read as Context<unknown>) } : undefined;
  const [context] = firstCallIn(hook, ['useContext', 'use', 'readContext'], passOver) ?? [];
  if (context) return context as Context<unknown>;
  throw new Error(`${hook.name}() reads no context, so no state can be given through it.`);
}

/** The members of `given` that the real state has not changed since `first`, so that a step still shows. */
function stillHolding(given: unknown, first: unknown, now: unknown): unknown {
  if (typeof given !== 'object' || given === null || Array.isArray(given) || !first || !now)
    return given;
  const hasMoved = (key: string): boolean => {
    const [before, after] = [first, now].map((state) => (state as Record<string, unknown>)[key]);
    return (
      typeof before !== 'function' &&
      before !== after &&
      !(Array.isArray(after) && after.length === 0) &&
      !(isObject(before) && isObject(after) && shallowlyEqual(before, after))
    );
  };
  return Object.fromEntries(
    Object.entries(given).filter(([key]) => !answering.isPlaying || !hasMoved(key)),
  );
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const shallowlyEqual = (a: Record<string, unknown>, b: Record<string, unknown>): boolean =>
  Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]);

/** Stands in where a search only wants to watch a context, and the hook does not read it in this place. */
const UNREAD = React.createContext<unknown>(undefined);

function contextOf(source: object, place: number, isOnlyWatched: boolean): Context<unknown> {
  if (typeof source !== 'function') return source as Context<unknown>;
  try {
    return contextBehind(source as () => unknown, place);
  } catch (error) {
    if (isOnlyWatched) return UNREAD;
    throw error;
  }
}

export function overlayContext(source: object, make = mergedOver, place = 0): Overlay {
  let context: Context<unknown> | undefined;
  return function WithState({ value, children }) {
    context ??= contextOf(source, place, isLate(value));
    const real = React.useContext(context);
    const first = React.useRef(real);
    if (!answering.isPlaying) first.current = real;
    const given = React.useMemo(
      () => make(real, stillHolding(value, first.current, real)),
      [real, value],
    );
    return React.createElement(context.Provider, { value: given }, children);
  };
}

interface ReduxStore {
  getState(): unknown;
}

export const overlayRedux = (library: { Provider: unknown; useStore: unknown }): Overlay =>
  function WithState({ value, children }) {
    const real = (library.useStore as () => ReduxStore)();
    const [store] = React.useState(() => {
      const first = real.getState();
      let latest = { state: first, merged: mergedOver(first, value) };
      const getState = (): unknown => {
        const state = real.getState();
        if (state !== latest.state)
          latest = { state, merged: mergedOver(state, stillHolding(value, first, state)) };
        return latest.merged;
      };
      return { ...real, getState };
    });
    return React.createElement(library.Provider as ElementType, { store }, children);
  };

export const overlayAtom = (
  useStore: () => { set(atom: never, value: never): unknown },
  atom: object,
): Overlay =>
  function WithState({ value, children }) {
    const store = useStore();
    React.useState(() => store.set(atom as never, copyOf(value) as never));
    return children;
  };

type Fetcher = (...args: unknown[]) => unknown;
type UseSwr = (key: unknown, fetcher: Fetcher | null, config: object) => unknown;

/** SWR's middleware sees each fetcher. The key that it is called with is what tells the request. */
export const overlaySwr = (SWRConfig: unknown, pattern: unknown): Overlay =>
  function WithState({ value, children }) {
    const [config] = React.useState(() => {
      const middleware =
        (next: UseSwr): UseSwr =>
        (key, fetcher, options) =>
          next(
            key,
            (...args) => {
              if (!fitsKey(pattern, args[0]))
                return fetcher ? fetcher(...args) : new Promise(() => {});
              answering.listener?.('query', [args[0]]);
              return reply(value, () => fetcher!(...args), { isMocked: isMock(fetcher) });
            },
            options,
          );
      return { use: [middleware] };
    });
    return React.createElement(SWRConfig as ElementType, { value: config }, children);
  };
