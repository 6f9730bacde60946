import type { Callback } from '../../runtime/play/recorders.ts';
import { hasDocument } from '../../runtime/render/host.ts';
import { Patches } from '../../runtime/render/patches.ts';
import { eventOf } from './own-handlers.ts';

/** The types of event that code has asked to hear on each node, past React. */
export type Listeners = Map<EventTarget, Map<string, Set<unknown>>>;

export function trackListeners(patches: Patches): Listeners {
  const listeners: Listeners = new Map();
  if (!hasDocument()) return listeners;
  // A runner may give its global window methods of its own.
  for (const owner of [
    Object.getPrototypeOf(Node.prototype) as object,
    ...(Object.hasOwn(window, 'addEventListener') ? [window] : []),
  ]) {
    for (const [name, change] of [
      ['addEventListener', 'add'],
      ['removeEventListener', 'delete'],
    ] as const) {
      const original = Reflect.get(owner, name) as Callback;
      patches.set(
        owner,
        name,
        function (
          this: EventTarget | undefined,
          type: string,
          listener: Callback | null,
          ...rest: unknown[]
        ) {
          const target = this ?? window;
          if (listener && !/^(bound dispatch\w*Event|guard)$/.test(listener.name)) {
            const own = listeners.get(target) ?? new Map<string, Set<unknown>>();
            listeners.set(target, own.set(type, own.get(type) ?? new Set()));
            own.get(type)![change](listener);
          }
          return original.call(target, type, listener, ...rest);
        },
      );
    }
  }
  return listeners;
}

/** By type of event in lower case, the handlers that a node has, React's included. */
export function handlersOf(node: EventTarget, listeners: Listeners): Map<string, unknown> {
  const key = Object.keys(node).find((name) => name.startsWith('__reactProps$'));
  const props = Object.entries<unknown>(
    (key ? Reflect.get(node, key) : {}) as Record<string, unknown>,
  );
  return new Map([
    ...[...(listeners.get(node) ?? [])].flatMap(([type, own]) =>
      own.size > 0 ? [[type, [...own][0]] as const] : [],
    ),
    ...props
      .filter(
        ([name, value]) => /^(on[A-Z]|(formA|a)ction$)/.test(name) && typeof value === 'function',
      )
      .map(([name, value]) => [eventOf(name), value] as const),
  ]);
}
