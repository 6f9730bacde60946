import type { Patches } from '../patches.ts';

/** React warns that `<html>` stands in a `<div>`, but that div is ours and not the component's. */
export function allowRootLayout(patches: Patches): void {
  const { error } = console;
  patches.set(console, 'error', (...args: unknown[]) => {
    const [format, child, parent] = args.map((arg) => (typeof arg === 'string' ? arg : ''));
    const isOurs =
      /cannot (be|appear as) a child of/.test(format ?? '') &&
      child === '<html>' &&
      parent === 'div';
    if (!isOurs) error.apply(console, args);
  });
}

/** React 19 draws `<html>` and `<body>` onto the page's own, so they are put back around the output. */
export const insidePageElements = (content: Node[], pageElements: Element[]): Node[] =>
  pageElements.reduceRight((inner, element) => {
    const copy = element.cloneNode(false) as Element;
    copy.append(...inner);
    return [copy];
  }, content);
