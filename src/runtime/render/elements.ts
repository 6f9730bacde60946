import { cloneElement, createElement, isValidElement } from 'react';
import type { ElementType, ReactElement, ReactNode } from 'react';

export type AnyElement = ReactElement<Record<string, unknown>>;

export const isElement = (value: unknown): value is AnyElement => isValidElement(value);

/** Replaces the elements written in a tree, outermost first. Untouched parts keep their identity. */
export function mapElements(node: unknown, replace: (element: AnyElement) => AnyElement): unknown {
  if (Array.isArray(node)) {
    const items = node.map((item) =>
      isElement(item) ? mapElements(item, replace) : mapList(item, replace),
    );
    return items.some((item, index) => item !== node[index]) ? items : node;
  }
  if (!isElement(node)) return node;
  let element = replace(node);
  for (const [name, before] of Object.entries(element.props)) {
    const after = mapElements(before, replace);
    if (Object.is(after, before)) continue;
    element =
      name === 'children' && Array.isArray(after) && after.length > 1
        ? cloneElement(element, {}, ...(after as ReactNode[]))
        : cloneElement(element, { [name]: after });
  }
  return element;
}

/** Only lists of elements are entered, since lists of data may hold themselves. */
const mapList: typeof mapElements = (item, replace) =>
  Array.isArray(item) && item.some(isElement) ? mapElements(item, replace) : item;

export const withType = ({ props, key }: AnyElement, type: ElementType): AnyElement =>
  createElement(type, key === null ? props : { ...props, key });

export function nameOfType(type: unknown): string {
  if (typeof type === 'string') return type;
  if (typeof type === 'symbol')
    return type.description!.replace(/^react\.(.)/, (_, first: string) => first.toUpperCase());
  const { displayName, name, render, type: inner } = Object(type) as Record<string, unknown>;
  const own = displayName || name;
  if (typeof own === 'string' && own) return own;
  return (render ?? inner) ? nameOfType(render ?? inner) : 'Anonymous';
}
