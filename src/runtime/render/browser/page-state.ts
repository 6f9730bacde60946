import type { Patches } from '../patches.ts';

function keepAttributes(patches: Patches, element: Element): void {
  const before = new Map(
    element.getAttributeNames().map((name) => [name, element.getAttribute(name)!]),
  );
  patches.onRestore(() => {
    for (const name of element.getAttributeNames())
      if (!before.has(name)) element.removeAttribute(name);
    for (const [name, value] of before)
      if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  });
}

const entriesOf = (storage: Storage): [string, string][] =>
  Array.from({ length: storage.length }, (_, index) => storage.key(index)!).map((key) => [
    key,
    storage.getItem(key)!,
  ]);

function keepStorage(patches: Patches, storage: Storage | undefined): void {
  if (typeof storage?.key !== 'function') return;
  const before = entriesOf(storage);
  patches.onRestore(() => {
    if (JSON.stringify(entriesOf(storage)) === JSON.stringify(before)) return;
    storage.clear();
    for (const [key, value] of before) storage.setItem(key, value);
  });
}

function keepCookies(patches: Patches): void {
  const read = (): string[] => document.cookie.split('; ').filter(Boolean);
  const before = read();
  patches.onRestore(() => {
    for (const cookie of read())
      if (!before.includes(cookie)) document.cookie = `${cookie}; max-age=0; path=/`;
    const left = read();
    for (const cookie of before) if (!left.includes(cookie)) document.cookie = `${cookie}; path=/`;
  });
}

/** Puts back what a component may leave changed outside its own output. */
export function keepPageState(patches: Patches): void {
  const { title, activeElement, URL: address } = document;
  const state: unknown = history.state;
  for (const element of [
    document.documentElement,
    document.body,
    ...Array.from(document.body.children),
  ]) {
    keepAttributes(patches, element);
  }
  // A page without an origin throws when its storage is so much as read.
  if (address.startsWith('http')) {
    keepStorage(patches, globalThis.localStorage);
    keepStorage(patches, globalThis.sessionStorage);
    keepCookies(patches);
  }
  patches.onRestore(() => {
    if (document.title !== title) document.title = title;
    if (document.URL !== address || history.state !== state)
      history.replaceState(state, '', address);
    if (document.activeElement === activeElement) return;
    (document.activeElement as HTMLElement | null)?.blur();
    (activeElement as HTMLElement | null)?.focus();
  });
}
