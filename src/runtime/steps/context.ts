import { SnappifyError } from '../../model/errors.ts';
import type { PlayContext, StepsContext } from '../../model/interaction.ts';
import { KEY_CODES } from '../../model/steps.ts';
import { Journal } from './journal.ts';

export interface StepsSetting {
  journal: Journal;
  /** Does something at once, and resolves when the page has come to rest. */
  perform: (work: () => void) => Promise<void>;
}

export function nth<Item>(items: readonly Item[], index: number): Item {
  if (index < items.length) return items[index]!;
  throw new Error(`Unable to find match ${index + 1}, since there are ${items.length}.`);
}

function keyInit(combination: string): KeyboardEventInit & { which: number } {
  const [, modifier, key] = /^(?:(Control|Shift|Alt)\+)?(.+)$/s.exec(combination)!;
  const keyCode = KEY_CODES[key!] ?? key!.toUpperCase().charCodeAt(0);
  const code = key === ' ' ? 'Space' : key!.length === 1 ? `Key${key!.toUpperCase()}` : key;
  const held = {
    ctrlKey: modifier === 'Control',
    shiftKey: modifier === 'Shift',
    altKey: modifier === 'Alt',
  };
  return { key, code, keyCode, which: keyCode, ...held };
}

export const pendingOf = ({ journal, perform }: StepsSetting): StepsContext['pending'] => ({
  succeed: () => perform(() => journal.end('succeed')),
  fail: () => perform(() => journal.end('fail')),
  respond(status) {
    if (Number.isInteger(status) && status >= 200 && status <= 599)
      return perform(() => journal.end(status));
    throw new SnappifyError({
      cause: `pending.respond() takes an HTTP status from 200 to 599, and got ${String(status)}.`,
      remedy: 'Write pending.respond(200) or pending.respond(500).',
    });
  },
});

const TOUCH = { clientX: 10, clientY: 10, pageX: 10, pageY: 10, screenX: 10, screenY: 10 };
const TOUCHES = { touches: [TOUCH], targetTouches: [TOUCH], changedTouches: [TOUCH] };
const TRANSFER = {
  files: [],
  items: [],
  types: ['text/plain'],
  getData: () => 'Sample',
  setData() {},
};
/** What a browser's events always have, and `fireEvent` leaves out. */
const DETAILS = {
  touchStart: TOUCHES,
  touchEnd: { ...TOUCHES, touches: [], targetTouches: [] },
  paste: { clipboardData: TRANSFER },
  dragStart: { dataTransfer: TRANSFER },
  dragOver: { dataTransfer: TRANSFER },
  dragLeave: { dataTransfer: TRANSFER },
  drop: { dataTransfer: TRANSFER },
};

/** Files that are dropped come with all that a browser tells of them. */
function withFiles(init?: { dataTransfer?: { files?: File[] } }): object | undefined {
  const files = init?.dataTransfer?.files;
  if (!files) return init;
  const items = Array.from(files, (file) => ({
    kind: 'file',
    type: file.type,
    getAsFile: () => file,
  }));
  return {
    ...init,
    dataTransfer: { ...TRANSFER, types: ['Files'], getData: () => '', items, ...init.dataTransfer },
  };
}

const withDetails = (fireEvent: StepsContext['fireEvent']): StepsContext['fireEvent'] =>
  new Proxy(fireEvent, {
    get: (fire, name: keyof typeof DETAILS) =>
      Object.hasOwn(DETAILS, name)
        ? (element: Element, init?: object) =>
            fire[name](element, { ...DETAILS[name], ...withFiles(init) })
        : fire[name],
  });

/** A play's context, with what steps need besides. */
export function stepsContext(
  context: PlayContext<Record<string, unknown>>,
  setting: StepsSetting,
): Omit<StepsContext, 'device'> {
  const { container, fireEvent } = context;
  const page = container.ownerDocument;
  return {
    ...context,
    fireEvent: withDetails(fireEvent),
    nth,
    pending: pendingOf(setting),
    find: (selector, index = 0) =>
      nth(Array.from(page.querySelectorAll<HTMLElement>(selector)), index),
    // user-event gives no `keyCode`, which many components still ask for.
    press: (key, element) =>
      setting.perform(() => {
        element?.focus();
        const [target, init] = [element ?? page.activeElement ?? page.body, keyInit(key)];
        const isTyped =
          fireEvent.keyDown(target, init) && (init.key!.length === 1 || key === 'Enter');
        if (isTyped) fireEvent.keyPress(target, { ...init, charCode: init.which });
        fireEvent.keyUp(target, init);
      }),
  };
}
