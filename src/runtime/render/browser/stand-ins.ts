import { isMock, type Patches } from '../patches.ts';
import * as inert from './inert.ts';

const { each, nothing } = inert;

/** Kept off `Element.prototype`, where libraries look before they use the rest of that API. */
const animate = inert.finishedAnimation;

function open(this: Element): void {
  this.setAttribute('open', '');
}

/** By the path of their owner from the global object. */
const absent = (): Record<string, object> => ({
  globalThis: {
    ...each('ResizeObserver IntersectionObserver PerformanceObserver', inert.Observer),
    ...each('BroadcastChannel Worker', inert.Channel),
    ...each('DOMRect DOMRectReadOnly', inert.Rectangle),
    matchMedia: inert.mediaQueryList,
    PointerEvent: class PointerEvent extends MouseEvent {},
    CSS: {},
  },
  CSS: { supports: () => false, escape: inert.escapeIdentifier },
  URL: { createObjectURL: () => 'blob:object', revokeObjectURL: nothing },
  performance: each('getEntries getEntriesByName getEntriesByType', () => []),
  navigator: { clipboard: inert.clipboard(), sendBeacon: () => true },
  document: {
    fonts: inert.fontSet(),
    elementFromPoint: () => null,
    elementsFromPoint: () => [],
    ...each('execCommand queryCommandSupported', () => false),
  },
  'Element.prototype': {
    ...each('scroll scrollTo scrollBy scrollIntoView', nothing),
    ...each('setPointerCapture releasePointerCapture', nothing),
    hasPointerCapture: () => false,
    getAnimations: () => [],
  },
  'HTMLElement.prototype': { animate, ...each('showPopover hidePopover togglePopover', nothing) },
  'HTMLDialogElement.prototype': {
    ...each('show showModal', open),
    close(this: Element) {
      if (!this.hasAttribute('open')) return;
      this.removeAttribute('open');
      setTimeout(() => this.dispatchEvent(new Event('close')));
    },
  },
  'SVGElement.prototype': {
    animate,
    getBBox: () => new inert.Rectangle(),
    ...each('getComputedTextLength getTotalLength', () => 0),
  },
  'Range.prototype': {
    getBoundingClientRect: () => new inert.Rectangle(),
    getClientRects: () => [],
  },
});

/** jsdom declares these, but they only log that they are not implemented. */
const UNIMPLEMENTED: Record<string, object> = {
  globalThis: each('scroll scrollTo scrollBy focus blur', nothing),
  'HTMLMediaElement.prototype': { ...each('load pause', nothing), play: () => Promise.resolve() },
  'HTMLCanvasElement.prototype': {
    getContext(this: HTMLCanvasElement, kind: string) {
      return kind === '2d' ? inert.drawingContext(this) : null;
    },
    toDataURL: () => 'data:,',
  },
};

/** Vitest binds the window's functions, which hides their source. */
const STUB_SOURCE = /notImplemented|\[implSymbol\]|^function \(\) \{ \[native code/;

const isJsdomStub = (value: unknown): boolean =>
  typeof value === 'function' && STUB_SOURCE.test(Function.prototype.toString.call(value));

function supply(
  patches: Patches,
  table: Record<string, object>,
  needs: (present: unknown) => boolean,
): void {
  for (const [path, members] of Object.entries(table)) {
    const owner = path
      .split('.')
      .reduce<object | undefined>(
        (parent, key) => parent && (Reflect.get(parent, key) as object),
        globalThis,
      );
    if (!owner) continue;
    for (const [name, standIn] of Object.entries(members)) {
      if (needs(Reflect.get(owner, name))) patches.set(owner, name, standIn);
    }
  }
}

/** Fills the gaps of a simulated DOM. Whatever the user has put in one stays. */
export function supplyBrowserApis(patches: Patches): void {
  supply(patches, absent(), (present) => present === undefined);
  supply(patches, UNIMPLEMENTED, isJsdomStub);
  const styleOf = globalThis.getComputedStyle;
  // jsdom answers for the element when asked of a pseudo-element, but complains first.
  if (isJsdomStub(styleOf))
    patches.set(globalThis, 'getComputedStyle', (element: Element) => styleOf(element));
}

/** happy-dom has a `getContext` that is no stub, and gives nothing. */
export function supplyCanvas(patches: Patches): void {
  const { prototype } = globalThis.HTMLCanvasElement ?? {};
  const getContext = prototype && (Reflect.get(prototype, 'getContext') as unknown);
  if (typeof getContext !== 'function' || isMock(getContext)) return;
  patches.set(prototype, 'getContext', function (this: HTMLCanvasElement, ...args: unknown[]) {
    const own: unknown = getContext.apply(this, args);
    return own ?? (args[0] === '2d' ? inert.drawingContext(this) : null);
  });
}
