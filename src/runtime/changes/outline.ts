import type { TestTree } from '../render/renderer.ts';

const TEXT_NODE = 3;

/** The classes of what a kit draws around every press, which would bury what the press did. */
const PRESS_EFFECTS = /\b(MuiTouchRipple-root|ant-wave)\b/;

function printElement(tag: string, attributes: string[], content: string[]): string[] {
  const inner = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
  const end = content.length > 0 ? '>' : '/>';
  return [
    ...(attributes.length > 0
      ? [`<${tag}`, ...inner(attributes), end]
      : [`<${tag}${end.replace('/', ' /')}`]),
    ...(content.length > 0 ? [...inner(content), `</${tag}>`] : []),
  ];
}

const linesOf = (text: string): string[] =>
  text
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter(Boolean);

function outlineDom(parent: Node, leftOut?: RegExp): string[] {
  const lines: string[][] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === TEXT_NODE) lines.push(linesOf(node.nodeValue ?? ''));
    if (!('localName' in node)) continue;
    const element = node as Element;
    if (leftOut?.test(element.getAttribute('class') ?? '')) continue;
    const attributes = element
      .getAttributeNames()
      .sort()
      .map((name) => `${name}=${JSON.stringify(element.getAttribute(name))}`);
    lines.push(printElement(element.localName, attributes, outlineDom(element, leftOut)));
  }
  return lines.flat();
}

const printProp = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : `{${JSON.stringify(value, (_, part: unknown) => (/^(function|bigint|symbol)$/.test(typeof part) ? typeof part : part))}}`;

function outlineTree(tree: TestTree): string[] {
  if (Array.isArray(tree)) return tree.flatMap(outlineTree);
  if (typeof tree !== 'object' || tree === null) return linesOf(String(tree ?? ''));
  const attributes = Object.entries(tree.props ?? {}).map(
    ([name, value]) => `${name}=${printProp(value)}`,
  );
  return printElement(tree.type, attributes, outlineTree(tree.children));
}

export const isDom = (output: DocumentFragment | TestTree): output is DocumentFragment =>
  typeof output === 'object' && output !== null && 'nodeType' in output;

/** An output as lines. They are stored, so their layout cannot change. */
export const outlineOf = (output: DocumentFragment | TestTree, leftOut?: RegExp): string[] =>
  isDom(output) ? outlineDom(output, leftOut) : outlineTree(output);

export const outlineAfterStep = (output: DocumentFragment | TestTree): string[] =>
  outlineOf(output, PRESS_EFFECTS);
