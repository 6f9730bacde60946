import { pageElements } from '../fibers.ts';
import type { Copy, Rewrite } from '../renderer.ts';
import { copyLiveState } from './live-state.ts';
import { insidePageElements } from './root-layout.ts';

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

function childrenOf(parent: Node): ChildNode[] {
  const children: ChildNode[] = [];
  // In jsdom this is far quicker than `childNodes`.
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export const descendantsOf = (parent: Node): Node[] =>
  childrenOf(parent).flatMap((child) => [child, ...descendantsOf(child)]);

/** The node's ancestor that stands directly on the page, or has no parent. */
export function outermost(node: Node): Node {
  const parent = node.parentElement;
  return !parent || /^(body|head|html)$/.test(parent.localName) ? node : outermost(parent);
}

function cloneLive(source: Node, cloneChild: (child: Node) => Node | undefined): Node {
  const copy = source.cloneNode(false);
  for (const child of childrenOf(source)) {
    const childCopy = cloneChild(child);
    if (childCopy) copy.appendChild(childCopy);
  }
  if (isElement(source)) copyLiveState(source, copy as Element);
  return copy;
}

const cloneWhole = (source: Node): Node => cloneLive(source, cloneWhole);

function rewriteNodes(fragment: DocumentFragment, rewrite: Rewrite): void {
  for (const node of descendantsOf(fragment)) {
    if (!isElement(node)) {
      const text = rewrite(node.nodeValue ?? '');
      if (text !== node.nodeValue) node.nodeValue = text;
      continue;
    }
    for (const name of node.getAttributeNames().sort()) {
      const before = node.getAttribute(name) ?? '';
      const after = rewrite(before, name);
      if (after !== before) node.getAttributeNode(name)!.value = after;
    }
  }
}

/**
 * The container's content, then the portals with the elements around them, then whatever else the
 * component put on the page. What outlives the component is left out: a library adds it only once,
 * so it would show in whichever test ran first.
 */
export function copyPage(container: Element, portals: Node[], earlier: Set<Node>): Copy {
  const added: [source: Node, copy: Node][] = [];
  const cloneOutside = (source: Node): Node | undefined => {
    if (portals.includes(source)) return cloneWhole(source);
    if (portals.some((portal) => source.contains(portal))) return cloneLive(source, cloneOutside);
    if (earlier.has(source) || source.contains(container)) return undefined;
    const copy = cloneWhole(source);
    added.push([source, copy]);
    return copy;
  };
  const others = childrenOf(document.body).filter((node) => node.hasChildNodes());
  const fragment = document.createDocumentFragment();
  fragment.append(
    ...insidePageElements(childrenOf(container).map(cloneWhole), pageElements(container)),
  );
  for (const node of new Set([...portals.map(outermost), ...others])) {
    fragment.append(cloneOutside(node) ?? '');
  }
  return {
    value: fragment,
    finish() {
      for (const [source, copy] of added)
        if (source.isConnected) copy.parentNode?.removeChild(copy);
      fragment.normalize();
    },
    rewrite: (rewrite) => rewriteNodes(fragment, rewrite),
  };
}

/** These nodes alone, without those that lie inside another of them. */
export function copyNodes(nodes: Node[]): Copy {
  const fragment = document.createDocumentFragment();
  const isInner = (node: Node): boolean =>
    nodes.some((other) => other !== node && other.contains(node));
  fragment.append(...nodes.filter((node) => !isInner(node)).map(cloneWhole));
  fragment.normalize();
  return { value: fragment, rewrite: (rewrite) => rewriteNodes(fragment, rewrite) };
}
