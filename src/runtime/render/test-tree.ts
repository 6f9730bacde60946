import { isPlain, tagOf } from '../../model/support/objects.ts';
import { isElement, nameOfType } from './elements.ts';
import type { Rewrite, TestNode, TestTree } from './renderer.ts';

/** Marks an object that the runners print as JSX. */
const TEST_NODE = Symbol.for('react.test.json');
const MAX_DEPTH = 8;

/** Copies a tree, with the machinery in its props (animations, instances, fibers) cut down. */
export function copyTree(tree: TestTree, rewrite: Rewrite = (text) => text): TestTree {
  function node(type: string, props: object, children: unknown, above: object[]): TestNode {
    const shown = Object.entries(props)
      .filter(([name, value]) => value !== undefined && name !== 'children' && name !== 'ref')
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, value]) => [name, copy(value, name, above)]);
    const inner = [children]
      .flat(MAX_DEPTH)
      .filter((child) => child != null && typeof child !== 'boolean')
      .map((child) => copy(child, undefined, above));
    const result = {
      type,
      props: Object.fromEntries(shown),
      children: inner.length ? inner : null,
    };
    return Object.defineProperty(result, '$$typeof', { value: TEST_NODE }) as TestNode;
  }

  function copy(value: unknown, name: string | undefined, above: object[]): unknown {
    if (typeof value === 'string') return rewrite(value, name);
    if (typeof value !== 'object' || value === null) return value;
    if (above.includes(value)) return '[Circular]';
    const { $$typeof, __getValue: current } = value as Record<string, unknown>;
    if ($$typeof === TEST_NODE) {
      const { type, props, children } = value as TestNode;
      return node(type, props, children, above);
    }
    if (above.length >= MAX_DEPTH) return `[${tagOf(value)}]`;
    const path = [...above, value];
    if (isElement(value))
      return node(nameOfType(value.type), value.props, value.props.children, path);
    if (typeof $$typeof === 'symbol') return `[${nameOfType(value)}]`;
    if (typeof current === 'function') return copy(current.call(value), name, path);
    if (Array.isArray(value)) return value.map((item) => copy(item, name, path));
    if (value instanceof Map) return new Map(copy([...value], name, above.concat(value)) as []);
    if (value instanceof Set) return new Set(copy([...value], name, above.concat(value)) as []);
    if (/^(Date|RegExp|Error|URL)$/.test(tagOf(value))) return value;
    if (!isPlain(value)) return `[${nameOfType(value.constructor)}]`;
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, copy(part, key, path)]),
    );
  }

  return (
    Array.isArray(tree) ? tree.map((part) => copy(part, undefined, [])) : copy(tree, undefined, [])
  ) as TestTree;
}
