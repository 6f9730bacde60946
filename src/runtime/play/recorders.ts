import { cloneElement, type ReactElement } from 'react';
import { mapElements } from '../render/elements.ts';
import { isMock } from '../render/patches.ts';
import { subjectOf } from './subject.ts';

const MAX_DEPTH = 4;

export type Callback = (...args: unknown[]) => unknown;

/** Behaves as `callback` does, and passes for a mock function with Jest's and Vitest's matchers. */
function recorder(callback: Callback, name: string): unknown {
  const mock = { calls: [] as unknown[][], results: [] as object[] };
  const marks = { _isMockFunction: true, mock, getMockName: () => name };
  return new Proxy(callback, {
    has: (target, key) => Object.hasOwn(marks, key) || key in target,
    get: (target, key): unknown => Reflect.get(Object.hasOwn(marks, key) ? marks : target, key),
    apply(target, self, args) {
      mock.calls.push(args);
      const value = target.apply(self, args);
      mock.results.push({ type: 'return', value });
      return value;
    },
  });
}

/** Copies only what holds a callback, so that other props keep their identity. */
export function mapCallbacks(
  value: unknown,
  name: string,
  wrap: (callback: Callback, name: string) => unknown,
  depth = 0,
): unknown {
  if (typeof value === 'function') {
    const isComponent = /^[A-Z]/.test(value.name);
    return isComponent || isMock(value) ? value : wrap(value as Callback, name);
  }
  const isData =
    Array.isArray(value) ||
    (value &&
      Object.getPrototypeOf(value) === Object.prototype &&
      !('$$typeof' in (value as object)));
  if (!isData || depth > MAX_DEPTH) return value;
  const before = Object.entries(value as object);
  const after = before.map(
    ([key, part]) => [key, mapCallbacks(part, key, wrap, depth + 1)] as const,
  );
  if (after.every(([, part], index) => Object.is(part, before[index]![1]))) return value;
  return Array.isArray(value) ? after.map(([, part]) => part) : Object.fromEntries(after);
}

/** The tree with its subject's callbacks recording their calls, and the subject's new props. */
export function withRecorders(
  tree: ReactElement,
  component?: unknown,
): { tree: ReactElement; props: Record<string, unknown> } {
  const subject = subjectOf(tree, component);
  const recording = cloneElement(subject, mapCallbacks(subject.props, 'props', recorder) as object);
  const replaced = mapElements(tree, (element) => (element === subject ? recording : element));
  return { tree: replaced as ReactElement, props: recording.props };
}
