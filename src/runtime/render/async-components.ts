import type { ReactNode } from 'react';
import { mapElements, nameOfType, withType } from './elements.ts';

type Draw = (props: object) => ReactNode | Promise<ReactNode>;

/** What Babel, SWC and TypeScript make of an async function for an older target. */
const COMPILED =
  /^[^{]*\{\s*return (_\w+\.apply\(this, arguments\)|\S*(__awaiter|_async_?to_?generator))/i;

const isAsync = (type: unknown): type is Draw =>
  typeof type === 'function' &&
  (type.constructor.name === 'AsyncFunction' ||
    COMPILED.test(Function.prototype.toString.call(type)));

/** Calls `draw` once, and suspends until its promise has settled. */
function suspending(draw: Draw): (props: object) => ReactNode {
  let read: (() => ReactNode) | undefined;
  const throwing = (thrown: unknown) => (): never => {
    throw thrown;
  };
  const Component = (props: object): ReactNode => {
    if (read) return read();
    const result = draw(props);
    if (typeof (result as Promise<unknown> | null)?.then !== 'function') return result as ReactNode;
    const settled = (result as Promise<ReactNode>).then(awaitAsyncComponents).then(
      (output) => void (read = () => output),
      (error: unknown) => void (read = throwing(error)),
    );
    read = throwing(settled);
    return read();
  };
  return Object.assign(Component, { displayName: nameOfType(draw), standsFor: draw });
}

/** Lets a client renderer draw the server components in a tree, and those that they return. */
export function awaitAsyncComponents(tree: ReactNode): ReactNode {
  return mapElements(tree, (element) =>
    isAsync(element.type) ? withType(element, suspending(element.type)) : element,
  ) as ReactNode;
}
