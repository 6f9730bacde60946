import type { ReactElement } from 'react';
import { SnappifyError } from '../../model/errors.ts';
import { mapElements, nameOfType, type AnyElement } from '../render/elements.ts';

/** What a case draws in place of its component when hooks make some of the props. */
const HOOKED = /^WithHooks\d*$/;

/** The outermost element of `component` in a tree, or the tree itself if none is named. */
export function subjectOf(tree: ReactElement, component: unknown = tree.type): AnyElement {
  let subject: AnyElement | undefined;
  mapElements(tree, (element) => {
    if (element.type === component || HOOKED.test(nameOfType(element.type))) subject ??= element;
    return element;
  });
  if (subject) return subject;
  throw new SnappifyError({
    cause: `The tree holds no <${nameOfType(component)}>, so there are no props to give to play and checks.`,
    remedy: 'Set `component` to one that is written in the JSX given to render().',
  });
}
