import { isMock, type Patches } from '../patches.ts';
import { Rectangle } from './inert.ts';

interface Size {
  width: number;
  height: number;
}

const AREA: Size = { width: 800, height: 600 };
const LINE_HEIGHT = 32;
const LETTER: Size = { width: 8, height: 16 };
const INLINE = /^(span|a|b|i|em|strong|small|code|label|button|text|tspan)$/;

const pixels = (length = ''): number | undefined =>
  length.endsWith('px') ? Number.parseFloat(length) : undefined;

/** A guess that needs no layout: text is as large as its letters, and an empty box fills the area. */
function guessSize(element: Element): Size {
  const { style, localName } = element as Partial<HTMLElement> & Element;
  const letters = element.textContent.length;
  if (INLINE.test(localName)) return { width: letters * LETTER.width, height: LETTER.height };
  const isLine = letters > 0 && !style?.height.endsWith('%') && element.childElementCount < 20;
  const scrolls = /overflow|scroll/i.test(
    `${element.getAttribute('class')} ${element.getAttribute('style')}`,
  );
  const width = pixels(style?.width) || AREA.width;
  const height = pixels(style?.height) || (isLine && !scrolls ? LINE_HEIGHT : AREA.height);
  return {
    width: Math.min(width, pixels(style?.maxWidth) || Infinity),
    height: Math.min(height, pixels(style?.maxHeight) || Infinity),
  };
}

function observerOf(sizeOf: (element: Element) => Size): unknown {
  return class ResizeObserver {
    readonly #targets = new Set<Element>();
    constructor(private readonly report: (entries: object[], observer: object) => void) {}

    observe(target: Element): void {
      this.#targets.add(target);
      setTimeout(() => {
        if (!this.#targets.has(target)) return;
        const { width, height } = sizeOf(target);
        const box = [{ inlineSize: width, blockSize: height }];
        const contentRect = new Rectangle(0, 0, width, height);
        this.report([{ target, contentRect, borderBoxSize: box, contentBoxSize: box }], this);
      });
    }

    unobserve(target: Element): void {
      this.#targets.delete(target);
    }

    disconnect(): void {
      this.#targets.clear();
    }
  };
}

const EDGE =
  /^((padding|margin)-?(top|right|bottom|left)|border-?(top|right|bottom|left)-?width)$/i;

/** Code takes edges off a size. A browser gives pixels, where jsdom leaves `''` or `calc()`. */
const withEdges = (style: CSSStyleDeclaration): CSSStyleDeclaration =>
  new Proxy(style, {
    get(_, key) {
      const orZero = (name: string, value: unknown): unknown =>
        EDGE.test(name) && Number.isNaN(Number.parseFloat(String(value))) ? '0px' : value;
      if (key === 'getPropertyValue')
        return (name: string) => orZero(name, style.getPropertyValue(name));
      const value: unknown = Reflect.get(style, key);
      return typeof value === 'function'
        ? (value.bind(style) as unknown)
        : orZero(String(key), value);
    },
  });

/** A simulated DOM lays nothing out, so there every element measures zero. */
export function giveSizes(patches: Patches): void {
  if (isMock(Reflect.get(Element.prototype, 'getBoundingClientRect'))) return;
  // A box keeps its first size, or else one that draws by its size would never come to rest.
  const boxes = new WeakMap<Element, Size>();
  const sizeOf = (element: Element): Size => {
    if (!boxes.has(element) || INLINE.test(element.localName))
      boxes.set(element, guessSize(element));
    return boxes.get(element)!;
  };
  for (const kind of ['offset', 'client', 'scroll']) {
    const { prototype } = kind === 'offset' ? HTMLElement : Element;
    for (const [name, side] of [
      ['Width', 'width'],
      ['Height', 'height'],
    ] as const) {
      patches.define(prototype, kind + name, {
        get(this: Element) {
          return sizeOf(this)[side];
        },
      });
    }
  }
  patches.set(Element.prototype, 'getBoundingClientRect', function (this: Element) {
    const { width, height } = sizeOf(this);
    return new Rectangle(0, 0, width, height);
  });
  const styleOf = globalThis.getComputedStyle;
  patches.set(globalThis, 'getComputedStyle', (element: Element, pseudo?: string) =>
    withEdges(styleOf(element, pseudo)),
  );
  patches.set(globalThis, 'ResizeObserver', observerOf(sizeOf));
}
