import type { Patches } from '../patches.ts';
import { wrapHook } from './dispatcher.ts';

type State = Record<PropertyKey, unknown>;
type Subscribe = (listener: (state: State, previous: State) => void) => unknown;

const subscriptions = new WeakSet<Subscribe>();
/** The stores that the current render changed. */
let changed: Map<Subscribe, { first: State; last: State }> | undefined;

/** Subscribing to another library's store may start work, such as a request. */
const isCalledByZustand = (): boolean =>
  new Error().stack!.split('\n', 9).some((line) => /node_modules.*[\\/]zustand[\\/._]/.test(line));

function watch(subscribe: Subscribe): void {
  if (subscriptions.has(subscribe)) return;
  subscriptions.add(subscribe);
  if (!isCalledByZustand()) return;
  subscribe((last, previous) =>
    changed?.set(subscribe, { first: changed.get(subscribe)?.first ?? previous, last }),
  );
}

/** A store need not be exported, so its `setState` is out of reach, but its state object is not. */
function putBack({ first, last }: { first: State; last: State }): void {
  if (first === last || Object(last) !== last) return;
  for (const key of Object.keys(last)) Reflect.deleteProperty(last, key);
  for (const key of Object.keys(first)) Reflect.set(last, key, first[key]);
}

/** For putting a store back by other means, which must not count as a change to undo. */
export function unwatched(work: () => void): void {
  const watching = changed;
  changed = undefined;
  try {
    work();
  } finally {
    changed = watching;
  }
}

/** Once the render is over, puts back the state of the Zustand stores that it read. */
export function resetStoresAfter(patches: Patches): void {
  const stores = (changed = new Map());
  patches.onRestore(() => {
    changed = undefined;
    stores.forEach(putBack);
  });
  // Immer freezes each new state, which could then not be put back.
  patches.set(Object, 'freeze', (value: unknown) => value);
  wrapHook(patches, 'useSyncExternalStore', (original) => (subscribe, ...rest) => {
    watch(subscribe as Subscribe);
    return original(subscribe, ...rest);
  });
}
