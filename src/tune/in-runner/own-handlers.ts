import type { Callback } from '../../runtime/play/recorders.ts';
import { ancestryOf } from '../../runtime/render/ancestry.ts';
import type { Patches } from '../../runtime/render/patches.ts';
import { hitOf, VALUE_WATCHER } from '../messages.ts';

/** An attribute such as `onClick` in the component's own source. */
export interface OwnHandler {
  /** Its mark, as a hit. */
  hit: number;
  line: number;
}

/** The nearest element or component, from a node upwards, that the source gives handlers to. */
export interface Site {
  /** By type of event in lower case. */
  handlers: Map<string, OwnHandler>;
  /** It is a component, and so may pass a handler down to any of its nodes. */
  isComponent: boolean;
  /** All that it draws is its own doing, as with a date picker. */
  isChildless: boolean;
}

export const eventOf = (prop: string): string => prop.replace(/^on|Capture$/g, '').toLowerCase();

/** Knows the handlers and the schemas that one source hands out while it renders. */
export class OwnHandlers {
  readonly schemas = new Set<unknown>();
  onCall?: (handler: OwnHandler) => void;
  /** A handler keeps its identity, on which effects and memos depend. */
  readonly #watchers = new WeakMap<object, Map<number, unknown>>();
  readonly #known = new WeakMap<object, OwnHandler & { original: unknown }>();

  constructor(patches: Patches, file: string, hits: Set<number>) {
    const watch = (from: string, mark: { id: number; line: number } | null, value: unknown) => {
      if (!mark) this.schemas.add(value);
      if (!mark || from !== file || typeof value !== 'function') return value;
      const watchers = this.#watchers.get(value) ?? new Map<number, unknown>();
      this.#watchers.set(value, watchers);
      if (watchers.has(mark.id)) return watchers.get(mark.id);
      const handler = { hit: hitOf(mark.id, false), line: mark.line, original: value };
      const watcher = new Proxy(value as Callback, {
        apply: (target, self, args): unknown => {
          hits.add(handler.hit);
          this.onCall?.(handler);
          return Reflect.apply(target, self, args);
        },
      });
      this.#known.set(watcher, handler);
      watchers.set(mark.id, watcher);
      return watcher;
    };
    patches.set(globalThis, VALUE_WATCHER, watch);
  }

  of(value: unknown): OwnHandler | undefined {
    return this.#known.get(value as object);
  }

  /** A function's source text, which a proxy hides. */
  textOf(value: unknown): string {
    const known = this.#known.get(value as object);
    return known ? this.textOf(known.original) : String(value);
  }

  siteOf(element: Element): Site | undefined {
    for (const { props, isHost } of ancestryOf(element)) {
      const handlers = Object.entries(props).flatMap(([name, value]) => {
        const handler = name.startsWith('on') && this.of(value);
        return handler ? [[eventOf(name), handler] as const] : [];
      });
      if (handlers.length > 0)
        return {
          handlers: new Map(handlers),
          isComponent: !isHost,
          isChildless: props.children === undefined,
        };
    }
    return undefined;
  }
}
