import {
  createElement,
  type ElementType,
  Fragment,
  type ReactElement,
  type ReactNode,
  useState,
} from 'react';
import { SnappifyError } from '../../model/errors.ts';
import { Patches } from '../render/patches.ts';
import { answerBundledImports, type ImportedCall, importedCalls } from '../seams/imports/view.ts';

type Helper = (element: ReactElement, ...options: never[]) => unknown;

/** Calls the helper, and takes what it would hand to Testing Library's `render`. */
function treeOf(helper: Helper, element: ReactElement): ReactNode {
  const patches = new Patches();
  let tree: ReactNode;
  answerBundledImports(patches);
  patches.set(
    importedCalls,
    'listener',
    ({ name, isOfPackage, args }: ImportedCall, run: () => unknown) => {
      if (!isOfPackage || name !== 'render') return run();
      const [given, { wrapper } = {}] = args as [ReactNode, { wrapper?: ElementType }?];
      tree = wrapper ? createElement(wrapper, null, given) : given;
      return {};
    },
  );
  try {
    helper(element);
  } finally {
    patches.restore();
  }
  if (tree !== undefined) return tree;
  throw new SnappifyError({
    cause: `${helper.name}() did not call Testing Library's render at once, in a module that a test loaded.`,
    remedy: 'Give its providers as "wrapper" in snappify.config.tsx.',
  });
}

/** Draws its children inside the providers that the project's own render helper would put around them. */
export function InsideRenderHelper({
  helper,
  children,
}: {
  helper: Helper;
  children?: ReactNode;
}): ReactNode {
  return useState(() => treeOf(helper, createElement(Fragment, null, children)))[0];
}
