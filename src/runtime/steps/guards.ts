import { addressIn } from '../data/patterns.ts';
import { answering } from '../data/reply.ts';
import { jsonResponse } from '../data/response.ts';
import { isMock, Patches } from '../render/patches.ts';
import { brief, Journal } from './journal.ts';
import { usualReplyTo } from './usual-reply.ts';

function bodyText(body: unknown): string {
  if (body === undefined || body === null) return '';
  if (typeof body !== 'string' || !/^[[{]/.test(body)) return ` ${brief(body)}`;
  return ` ${body.length > 600 ? `${body.slice(0, 600)}...` : body}`;
}

/** The page's own origin differs from runner to runner. */
const shortAddress = (address: string): string =>
  typeof location === 'object' && address.startsWith(`${location.origin}/`)
    ? address.slice(location.origin.length)
    : address;

function requestLine(input: unknown, init: RequestInit = {}): string {
  const method = init.method ?? (input as Partial<Request>).method ?? 'GET';
  return `${method.toUpperCase()} ${shortAddress(addressIn(input))}${bodyText(init.body)}`;
}

function holdRequests(patches: Patches, journal: Journal): void {
  const original = Reflect.get(globalThis, 'fetch') as typeof fetch;
  patches.set(globalThis, 'fetch', (input: RequestInfo, init?: RequestInit) => {
    journal.note(requestLine(input, init));
    return !journal.isOpen || answering.isNetworkMocked
      ? original(input, init)
      : journal.hold(() => jsonResponse(usualReplyTo(addressIn(input), init?.body)));
  });
  if (typeof XMLHttpRequest !== 'function' || answering.isNetworkMocked) return;
  const { prototype } = XMLHttpRequest;
  const [open, send] = ['open', 'send'].map(
    (name) => Reflect.get(prototype, name) as (...args: unknown[]) => void,
  );
  const opened = new WeakMap<object, [method: string, address: string]>();
  patches.set(prototype, 'open', function (this: XMLHttpRequest, ...args: [string, string]) {
    opened.set(this, args);
    open!.apply(this, args);
  });
  patches.set(prototype, 'send', function (this: XMLHttpRequest, body: BodyInit) {
    if (!journal.isOpen) return send!.call(this, body);
    const [method, address] = opened.get(this)!;
    journal.note(requestLine(address, { method, body }));
    const end = (status: number): void => {
      const reply = status === 200 ? usualReplyTo(address, body) : {};
      const state = {
        readyState: 4,
        status,
        responseText: JSON.stringify(reply),
        response: this.responseType === 'json' ? reply : JSON.stringify(reply),
      };
      for (const [key, value] of Object.entries(state)) Object.defineProperty(this, key, { value });
      for (const type of ['readystatechange', 'load', 'loadend'])
        this.dispatchEvent(new Event(type));
    };
    journal.waitFor({ succeed: () => end(200), fail: () => end(500) });
  });
}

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
    listener: (name: string, args: unknown[]) =>
      name === 'fetch'
        ? journal.note(requestLine(args[0], args[1] as RequestInit))
        : journal.noteCall(name, args),
  });
  holdRequests(patches, journal);
  if (typeof document !== 'object' || typeof window.addEventListener !== 'function') return;
  stayOnPage(patches, journal);
  for (const [name, given] of Object.entries(DIALOG_ANSWERS))
    if (!isMock(Reflect.get(globalThis, name)))
      patches.set(globalThis, name, (...args: unknown[]) => (journal.noteCall(name, args), given));
}

export function openJournal(journal: Journal): void {
  journal.isOpen = answering.isPlaying = true;
}
