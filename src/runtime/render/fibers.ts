import type { Component } from 'react';

/** The few fields read here are the same in React 18 and 19; no public API gives these answers. */
interface Fiber {
  tag: number;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode: unknown;
  memoizedState: unknown;
}

const TAG = { portal: 4, element: 5, text: 6, suspense: 13, hoisted: 26, singleton: 27 };

/** From a class instance in a tree, or from the container of its root. */
function currentRoot(owner: Component | Element): Fiber | undefined {
  const key = Object.keys(owner).find((name) =>
    /^(_reactInternals$|__reactContainer\$)/.test(name),
  );
  let fiber = Reflect.get(owner, key ?? '') as Fiber | undefined;
  while (fiber?.return) fiber = fiber.return;
  return (fiber?.stateNode as { current: Fiber } | undefined)?.current;
}

/** Depth first. `visit` returns what the fiber's children are visited with. */
function walk<State>(
  parent: Fiber | undefined,
  state: State,
  visit: (fiber: Fiber, state: State) => State,
): void {
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling)
    walk(fiber, visit(fiber, state), visit);
}

/** Whether a Suspense boundary in the instance's tree shows its fallback. */
export function isSuspended(instance: Component): boolean {
  let found = false;
  walk(currentRoot(instance), undefined, ({ tag, memoizedState }) => {
    found ||= tag === TAG.suspense && memoizedState !== null;
  });
  return found;
}

/** The outermost nodes of each portal, and tags that React moved to the head, in tree order. */
export function portalNodes(container: Element): Node[] {
  const nodes: Node[] = [];
  walk<boolean>(currentRoot(container), false, ({ tag, stateNode }, atPortal) => {
    if (tag === TAG.portal) return true;
    if (tag === TAG.singleton) return (stateNode as Element).localName === 'head';
    if (tag !== TAG.element && tag !== TAG.text && tag !== TAG.hoisted) return atPortal;
    // A library may give a portal a make-believe document, to learn what its children are.
    const isNode = typeof (stateNode as Node | null)?.cloneNode === 'function';
    if (isNode && (atPortal || tag === TAG.hoisted)) nodes.push(stateNode as Node);
    return false;
  });
  return nodes;
}

/** The page's own `<html>` and `<body>`, where the tree draws them. */
export function pageElements(container: Element): Element[] {
  const elements: Element[] = [];
  walk(currentRoot(container), undefined, ({ tag, stateNode }) => {
    if (tag === TAG.singleton && (stateNode as Element).localName !== 'head')
      elements.push(stateNode as Element);
  });
  return elements;
}
