import type { ReactElement } from 'react';
import { messageOf, SnappifyError } from '../../model/errors.ts';
import { testTitle } from '../runner.ts';
import { adviceFor } from './advice.ts';
import { isElement, mapElements, nameOfType, type AnyElement } from './elements.ts';
import type { MountedTree } from './mounted-tree.ts';
import { printJsx } from './print-jsx.ts';

/** The component that threw if it is written in the tree, or else the innermost one that is. */
function guessSubject(tree: ReactElement, componentStack: string): string {
  const written: string[] = [];
  mapElements(tree, (element) => {
    if (typeof element.type !== 'string') written.push(nameOfType(element.type));
    return element;
  });
  const stack = Array.from(componentStack.matchAll(/^\s*at (\S+)/gm), ([, name]) => name!);
  const found = stack.find((name) => written.includes(name));
  // A nameless component is missing from the stack, which would put the blame on a provider.
  const isNameless = written.includes('Anonymous') && (found === undefined || found !== stack[0]);
  return (isNameless ? nameInTitle() : undefined) ?? found ?? written.at(-1) ?? 'The tree';
}

/** A written test's outermost title is its component's name. */
export const nameInTitle = (): string | undefined => /^\p{Lu}\S*/u.exec(testTitle() ?? '')?.[0];

/** Says what was rendered, what it threw, and what would mend it. */
export function explainFailure(
  { error, componentStack }: NonNullable<MountedTree['failure']>,
  tree: ReactElement,
  subject?: string,
): SnappifyError {
  const name = subject ?? guessSubject(tree, componentStack ?? '');
  const message = messageOf(error);
  const jsx = isElement(tree) ? printJsx(tree as AnyElement) : '';
  return new SnappifyError(
    { cause: `${name} threw: ${message}`, remedy: `${jsx}\n${adviceFor(message, name)}` },
    { cause: error },
  );
}
