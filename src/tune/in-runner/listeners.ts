import type { Callback } from '../../runtime/play/recorders.ts';
import { hasDocument } from '../../runtime/render/host.ts';
import { Patches } from '../../runtime/render/patches.ts';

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

/** By type of event in lower case, the source text of the handlers that a node has, React's included. */
export function handlersOf(node: EventTarget, listeners: Listeners): Map<string, string> {
  const key = Object.keys(node).find((name) => name.startsWith('__reactProps$'));
  const props = Object.entries((key ? Reflect.get(node, key) : {}) as object);
  return new Map([
    ...[...(listeners.get(node) ?? [])].flatMap(([type, own]) =>
      own.size > 0 ? [[type, String([...own][0])] as const] : [],
    ),
    ...props
      .filter(
        ([name, value]) => /^(on[A-Z]|(formA|a)ction$)/.test(name) && typeof value === 'function',
      )
      .map(
        ([name, value]) =>
          [name.replace(/^on|Capture$/g, '').toLowerCase(), String(value)] as const,
      ),
  ]);
}
