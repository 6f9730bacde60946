import { answering } from '../data/reply.ts';
import { isMock, Patches } from '../render/patches.ts';
import { recordRequests } from '../seams/request/intercept.ts';
import { Journal } from './journal.ts';

function stayOnPage(patches: Patches, journal: Journal): void {
  const listen = (
    target: EventTarget | undefined,
    type: string,
    tell: (event: Event) => string | undefined,
  ): void => {
    const guard = (event: Event): void => {
      const line = event.defaultPrevented ? undefined : tell(event);
      if (line === undefined) return;
      event.preventDefault();
      journal.note(line);
    };
    target?.addEventListener(type, guard);
    patches.onRestore(() => target?.removeEventListener(type, guard));
  };
  listen(window, 'click', ({ target }) => {
    const address = (target as Partial<Element>).closest?.('a[href]')?.getAttribute('href');
    return typeof address === 'string' ? `go to ${address}` : undefined;
  });
  listen(
    window,
    'submit',
    ({ target }) =>
      `submit the form to ${(target as Element).getAttribute('action') ?? 'this page'}`,
  );
  // Only a real browser leaves for `location.href = ...`, and only it has this.
  listen(Reflect.get(window, 'navigation') as EventTarget | undefined, 'navigate', (event) => {
    const { url, sameDocument } = Reflect.get(event, 'destination') as {
      url: string;
      sameDocument: boolean;
    };
    return sameDocument ? undefined : `go to ${url}`;
  });
}

const DIALOG_ANSWERS = {
  confirm: true,
  prompt: 'answer',
  alert: undefined,
  open: null,
  print: undefined,
};

/** Takes down whatever would reach beyond the page, and keeps it from doing so. */
export function guardPage(patches: Patches, journal: Journal): void {
  patches.setAll(answering, {
    isPlaying: false,
    listener: (name: string, args: unknown[]) => journal.noteCall(name, args),
    hold: (make: () => unknown) => journal.hold(make),
  });
  recordRequests(patches, journal);
  if (typeof document !== 'object' || typeof window.addEventListener !== 'function') return;
  stayOnPage(patches, journal);
  for (const [name, given] of Object.entries(DIALOG_ANSWERS))
    if (!isMock(Reflect.get(globalThis, name)))
      patches.set(globalThis, name, (...args: unknown[]) => (journal.noteCall(name, args), given));
}

export function openJournal(journal: Journal): void {
  journal.isOpen = answering.isPlaying = true;
}
