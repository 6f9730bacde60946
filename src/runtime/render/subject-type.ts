import type { ReactElement } from 'react';
import { HEADER } from '../../store/header.ts';
import { node } from '../node.ts';
import { runningTestPath, testTitle } from '../runner.ts';
import { isElement, nameOfType } from './elements.ts';

const written = new Map<string, boolean>();

export function isInWrittenTest(): boolean {
  const file = runningTestPath();
  if (file === undefined || !node?.fs.existsSync(file)) return false;
  if (!written.has(file)) written.set(file, HEADER.test(node.fs.readFileSync(file, 'utf8')));
  return written.get(file)!;
}

/** The components from the outermost inwards, for as long as each has one child. */
function chainOf(tree: unknown): unknown[] {
  if (!isElement(tree)) return [];
  return [...(typeof tree.type === 'string' ? [] : [tree.type]), ...chainOf(tree.props.children)];
}

/**
 * The component under test, or undefined where that is the whole tree. A written test does not
 * name it in its options, but its outermost title does.
 */
export function subjectTypeOf(tree: ReactElement, named: unknown): unknown {
  if (named !== undefined) return named;
  const chain = chainOf(tree);
  if (!isInWrittenTest()) return undefined;
  const name = /^\S+/
    .exec(testTitle() ?? '')?.[0]
    .split('.')
    .at(-1);
  return chain.findLast((type) => nameOfType(type) === name) ?? chain.at(-1);
}

/** The element of the component under test, without what is written around it. */
export function ownElementOf(tree: unknown, type: unknown): unknown {
  return !isElement(tree) || tree.type === type ? tree : ownElementOf(tree.props.children, type);
}
