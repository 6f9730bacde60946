import type { ReactElement } from 'react';
import { render, type RenderOptions } from './render.ts';

/** A `render` that starts from these options. Those of a call take their place. */
export function renderWith(
  usual: RenderOptions,
): <Props = Record<string, unknown>>(
  element: ReactElement,
  options?: RenderOptions<Props>,
) => Promise<DocumentFragment> {
  return (element, options) => render(element, { ...usual, ...options } as RenderOptions);
}
