import { indent } from '../../model/support/text.ts';
import { node } from '../node.ts';
import { show } from '../play/expect.ts';
import { isElement, nameOfType, type AnyElement } from './elements.ts';

const WIDTH = 100;
const MAX_DEPTH = 12;

function printValue(value: unknown, depth: number): string {
  if (isElement(value)) return printJsx(value, depth + 1);
  if (typeof value === 'function') return /^[A-Z]/.test(value.name) ? value.name : '() => …';
  const options = { depth: 2, breakLength: Infinity, compact: true, maxArrayLength: 3 };
  const text = node?.inspect(value, options) ?? show(value);
  return text.length > 2 * WIDTH ? `${text.slice(0, 2 * WIDTH)}…` : text;
}

/** An element as it might have been written, shortened for an error message. */
export function printJsx({ type, props: { children, ...props } }: AnyElement, depth = 0): string {
  const name = nameOfType(type);
  if (depth > MAX_DEPTH) return `<${name} … />`;
  const attributes = Object.entries(props).map(([key, value]) => {
    if (value === true) return key;
    return typeof value === 'string' && !/["\n]/.test(value)
      ? `${key}="${value}"`
      : `${key}={${printValue(value, depth)}}`;
  });
  const oneLine = [name, ...attributes].join(' ');
  const opening = oneLine.length > WIDTH ? `${name}\n${indent(attributes.join('\n'))}` : oneLine;
  const inner = [children ?? []].flat(3).map((child) => {
    if (isElement(child)) return printJsx(child, depth + 1);
    return typeof child === 'string' ? child : `{${printValue(child, depth)}}`;
  });
  return inner.length ? `<${opening}>\n${indent(inner.join('\n'))}\n</${name}>` : `<${opening} />`;
}
