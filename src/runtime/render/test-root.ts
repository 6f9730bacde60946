import type { ReactElement } from 'react';
import type * as TestRenderer from 'react-test-renderer';
import { hasDocument } from './host.ts';
import type { Patches } from './patches.ts';
import type { Root, TestTree } from './renderer.ts';
import { copyTree } from './test-tree.ts';

/** The user did not choose this renderer, and gets a failure as an error of its own. */
const NOISE = /^react-test-renderer is deprecated|error boundary you provided, Frame\./;

const OPTIONS = {
  // React 18 and React Native's preset would otherwise use the legacy root.
  unstable_isConcurrent: true,
  createNodeMock: ({ type }: ReactElement): unknown =>
    hasDocument() && typeof type === 'string' && /^[a-z]/.test(type)
      ? document.createElement(type)
      : null,
};

export function createTestRoot(create: typeof TestRenderer.create, patches: Patches): Root {
  const log = console.error;
  patches.set(console, 'error', (...args: unknown[]) => {
    if (!args.some((part) => typeof part === 'string' && NOISE.test(part)))
      log.apply(console, args);
  });
  let root: TestRenderer.ReactTestRenderer | undefined;
  return {
    render(element) {
      if (root) root.update(element);
      else root = create(element, OPTIONS);
    },
    unmount: () => root?.unmount(),
    copy() {
      let tree = copyTree(root!.toJSON() as TestTree);
      return {
        get value() {
          return tree;
        },
        rewrite: (rewrite) => void (tree = copyTree(tree, rewrite)),
      };
    },
  };
}
