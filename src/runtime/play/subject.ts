import type { ReactElement } from 'react';
import { SnappifyError } from '../../model/errors.ts';
import { mapElements, nameOfType, type AnyElement } from '../render/elements.ts';

/** The outermost element of `component` in a tree, or the tree itself if none is named. */
export function subjectOf(tree: ReactElement, component: unknown = tree.type): AnyElement {
  let subject: AnyElement | undefined;
  mapElements(tree, (element) => {
    if (element.type === component) subject ??= element;
    return element;
  });
  if (subject) return subject;
  throw new SnappifyError({
    cause: `The tree holds no <${nameOfType(component)}>, so there are no props to give to play and checks.`,
    remedy: 'Set `component` to one that is written in the JSX given to render().',
  });
}
