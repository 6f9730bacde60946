export const nothing = (): void => {};

const listeners = { addEventListener: nothing, removeEventListener: nothing };

export const mediaQueryList = (media: string) => ({
  ...listeners,
  media,
  matches: false,
  onchange: null,
  addListener: nothing,
  removeListener: nothing,
  dispatchEvent: () => false,
});

export class Observer {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

export class Channel {
  addEventListener(): void {}
  removeEventListener(): void {}
  postMessage(): void {}
  terminate(): void {}
  close(): void {}
}

export class Rectangle {
  static fromRect({ x, y, width, height }: DOMRectInit = {}): Rectangle {
    return new Rectangle(x, y, width, height);
  }
  constructor(x = 0, y = 0, width = 0, height = 0) {
    Object.assign(this, {
      x,
      y,
      width,
      height,
      left: x,
      top: y,
      right: x + width,
      bottom: y + height,
    });
  }
}

export const each = (names: string, value: unknown): object =>
  Object.fromEntries(names.split(' ').map((name) => [name, value]));

export const finishedAnimation = () => ({
  ...listeners,
  ...each('play pause cancel finish reverse commitStyles persist', nothing),
  playState: 'finished',
  finished: Promise.resolve(),
  ready: Promise.resolve(),
});

export const fontSet = () => ({
  ...listeners,
  status: 'loaded',
  ready: Promise.resolve(),
  load: () => Promise.resolve([]),
  check: () => true,
  add: nothing,
});

export const clipboard = () => ({
  writeText: () => Promise.resolve(),
  readText: () => Promise.resolve(''),
});

/** Takes every drawing call, and keeps the properties that are set on it. */
export function drawingContext(canvas: HTMLCanvasElement): object {
  const result = { width: 0, height: 0, data: new Uint8ClampedArray(4), addColorStop: nothing };
  return new Proxy(
    { canvas, getLineDash: () => [] },
    {
      get: (known, key): unknown =>
        key in known || key === 'then' || typeof key === 'symbol'
          ? Reflect.get(known, key)
          : () => result,
    },
  );
}

export const escapeIdentifier = (text: unknown): string =>
  String(text).replace(/(?<=^-?)\d|^-$|[^\w\u0080-\uffff-]/g, (character) =>
    /[!-/:-~ ]/.test(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(16)} `,
  );
