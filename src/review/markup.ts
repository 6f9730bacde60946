import { depthOf, labelOfElement } from '../model/line-changes.ts';

/** An element, or one line of text, of markup as the runners print it. */
export interface Node {
  /** Absent in a text. */
  tag?: string;
  /** The lines of each, by name. */
  attributes: Map<string, string[]>;
  children: Node[];
  /** All of its lines. */
  lines: string[];
}

const START = /^<([^\s/>!][^\s>]*?)( ?\/>|>)?$/;

/** Undefined where the tags do not pair up. */
export function parseMarkup(lines: string[]): Node[] | undefined {
  const top: Node[] = [];
  const open: [node: Node, start: number][] = [];
  for (let at = 0; at < lines.length; at++) {
    const [start, line] = [at, lines[at]!.trim()];
    if (/^<\/.*>$/.test(line)) {
      const [node, first] = open.pop() ?? [];
      if (!node || line !== `</${node.tag}>`) return undefined;
      node.lines = lines.slice(first, at + 1);
      continue;
    }
    const [, tag, ending] = START.exec(line) ?? [];
    let end = ending;
    const attributes = new Map<string, string[]>();
    const depth = depthOf(lines[start]!);
    for (let own: string[] = []; tag !== undefined && end === undefined;) {
      const next = lines[++at];
      if (next === undefined) return undefined;
      const name = depthOf(next) === depth + 2 ? /^\s*([^\s=]+)=/.exec(next)?.[1] : undefined;
      if (depthOf(next) === depth && /^\/?>$/.test(next.trim())) end = next.trim();
      else if (name === undefined) own.push(next);
      else attributes.set(name, (own = [next]));
    }
    const node = { tag, attributes, children: [], lines: lines.slice(start, at + 1) };
    (open.at(-1)?.[0].children ?? top).push(node);
    if (end === '>') open.push([node, start]);
  }
  return open.length === 0 ? top : undefined;
}

export const oneLine = (lines: string[]): string => lines.map((line) => line.trim()).join(' ');

export const attributesOf = ({ attributes }: Node): string[] =>
  [...attributes.values()].map(oneLine);

export const labelOf = (node: Node | undefined): string =>
  labelOfElement(
    node?.tag === undefined || node.tag === 'DocumentFragment'
      ? undefined
      : { tag: node.tag, attributes: attributesOf(node) },
  );

export const nodesIn = (nodes: Node[]): Node[] =>
  nodes.flatMap((node) => [node, ...nodesIn(node.children)]);

const MAX_LINES = 8;
const MAX_ATTRIBUTES = 60;
const MAX_TEXT = 120;

const cut = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}...` : text;

/** Classes and styles come last, since they tell the least. */
export function startOf(node: Node): string {
  const isLook = (attribute: string): number => Number(/^(class|style)=/.test(attribute));
  const attributes = attributesOf(node).sort((a, b) => isLook(a) - isLook(b));
  return `<${node.tag}${cut(attributes.map((each) => ` ${each}`).join(''), MAX_ATTRIBUTES)}`;
}

function linesDownTo(nodes: Node[], depth: number): string[] {
  return nodes.flatMap((node) => {
    const { tag, children } = node;
    if (tag === undefined) return oneLine(node.lines) || [];
    if (children.length === 0) return `${startOf(node)} />`;
    const isLeaf = children.every((child) => child.tag === undefined);
    if (depth > 0 && !isLeaf)
      return [
        `${startOf(node)}>`,
        ...linesDownTo(children, depth - 1).map((line) => `  ${line}`),
        `</${tag}>`,
      ];
    const texts = nodesIn(children).flatMap(
      (each) => (each.tag === undefined && oneLine(each.lines)) || [],
    );
    return `${startOf(node)}>${cut(isLeaf ? texts.join(' ') : ['', ...texts, ''].join(' ... ').trim(), MAX_TEXT)}</${tag}>`;
  });
}

/** A few lines of whole tags. What lies too deep for that is told by its texts. */
export const outline = (nodes: Node[], most = MAX_LINES): string[] =>
  [3, 2, 1].map((depth) => linesDownTo(nodes, depth)).find(({ length }) => length <= most) ??
  linesDownTo(nodes, 0);
