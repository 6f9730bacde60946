import type { Component } from 'react';

/** The few fields read here are the same in React 18 and 19; no public API gives these answers. */
interface Fiber {
  tag: number;
  flags: number;
  elementType: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode: unknown;
  memoizedState: unknown;
  memoizedProps: unknown;
}

const DID_CAPTURE = 128;
const TAG = {
  class: 1,
  root: 3,
  portal: 4,
  element: 5,
  text: 6,
  suspense: 13,
  hoisted: 26,
  singleton: 27,
};

/** React's own record of a root, from a class instance or an element in it, or from its container. */
export function rootRecordOf(owner: Component | Element): { current: Fiber } | undefined {
  const key = Object.keys(owner).find((name) =>
    /^(_reactInternals$|__react(Container|Fiber)\$)/.test(name),
  );
  let fiber = Reflect.get(owner, key ?? '') as Fiber | undefined;
  while (fiber?.return) fiber = fiber.return;
  return fiber?.tag === TAG.root ? (fiber.stateNode as { current: Fiber }) : undefined;
}

const currentRoot = (owner: Component | Element): Fiber | undefined => rootRecordOf(owner)?.current;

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

const isOf = ({ elementType }: Fiber, type: unknown): boolean =>
  elementType === type || (elementType as { standsFor?: unknown } | null)?.standsFor === type;

/** The fibers that stand around or beside those of `type`, and then those, in tree order. */
function* downTo(parent: Fiber | undefined, type: unknown): Generator<Fiber> {
  for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
    yield fiber;
    if (!isOf(fiber, type)) yield* downTo(fiber, type);
  }
}

/** A boundary below the instance and outside `type` that has just caught an error. */
export function catcherOutside(instance: Component, type: unknown): Component | undefined {
  for (const fiber of downTo(currentRoot(instance), type)) {
    const hasCaught = fiber.tag === TAG.class && (fiber.flags & DID_CAPTURE) !== 0;
    if (hasCaught && fiber.stateNode !== instance && !isOf(fiber, type))
      return fiber.stateNode as Component;
  }
  return undefined;
}

/** The outermost nodes that `type` draws, portals last. Undefined where it is not mounted. */
export function nodesOf(container: Element, type: unknown): Node[] | undefined {
  const subject = [...downTo(currentRoot(container), type)].find((fiber) => isOf(fiber, type));
  if (!subject) return undefined;
  return [...new Set([...outerNodes(subject, true, false), ...outerNodes(subject, false, true)])];
}

/** The outermost nodes of each portal, and tags that React moved to the head, in tree order. */
export const portalNodes = (container: Element): Node[] =>
  outerNodes(currentRoot(container), false, true);

function outerNodes(parent: Fiber | undefined, inPlace: boolean, inPortals: boolean): Node[] {
  const nodes: Node[] = [];
  walk<boolean>(parent, inPlace, ({ tag, stateNode }, isWanted) => {
    if (tag === TAG.portal) return inPortals;
    if (tag === TAG.singleton)
      return (stateNode as Element).localName === 'head' ? inPortals : isWanted && inPlace;
    if (tag !== TAG.element && tag !== TAG.text && tag !== TAG.hoisted) return isWanted;
    // A library may give a portal a make-believe document, to learn what its children are.
    const isNode = typeof (stateNode as Node | null)?.cloneNode === 'function';
    if (isNode && (tag === TAG.hoisted ? inPortals : isWanted)) nodes.push(stateNode as Node);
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

export interface Holder {
  props: Record<string, unknown>;
  /** All the text that it draws. */
  text: string;
}

/** The components that have a handler of this name, but for those that only hand it down to one. */
export function holdersOf(instance: Component, handler: string): Holder[] {
  const holders = new Map<unknown, Holder>();
  walk(currentRoot(instance), undefined, (fiber) => {
    const props = Object(fiber.memoizedProps) as Record<string, unknown>;
    if (typeof props[handler] !== 'function') return;
    let text = '';
    let host: unknown = fiber.tag === TAG.element ? fiber.stateNode : undefined;
    walk(fiber, undefined, ({ tag, memoizedProps, stateNode }) => {
      if (tag === TAG.text) text += String(memoizedProps);
      if (tag === TAG.element) host ??= stateNode;
    });
    holders.set(host ?? fiber, { props: { ...holders.get(host)?.props, ...props }, text });
  });
  return [...holders.values()];
}

/** The type and props of all that is mounted in the instance's tree. */
export function mountedIn(instance: Component): { type: unknown; props: unknown }[] {
  const mounted: { type: unknown; props: unknown }[] = [];
  walk(currentRoot(instance), undefined, ({ elementType, memoizedProps }) => {
    mounted.push({ type: elementType, props: memoizedProps });
  });
  return mounted;
}
