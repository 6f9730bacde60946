import { createElement, isValidElement, type ReactNode } from 'react';
import { isPlain } from '../../model/support/objects.ts';

/** An element that shows what the replaced component was given. */
export function drawStandIn(
  name: string,
  { children, ...props }: Record<string, unknown>,
): ReactNode {
  const attributes = Object.entries(props).flatMap(([key, value]) =>
    /^(string|number|boolean)$/.test(typeof value) && /^\w+$/.test(key)
      ? [[`data-${key.toLowerCase()}`, String(value)]]
      : [],
  );
  const isNode =
    typeof children !== 'function' && (isValidElement(children) || !isPlain(Object(children)));
  return createElement(
    'stand-in',
    { of: name, ...Object.fromEntries(attributes) },
    isNode ? (children as ReactNode) : null,
  );
}
