import { cloneElement, type ReactElement } from 'react';
import { tagOf } from '../../model/support/objects.ts';
import { mapCallbacks, type Callback } from '../play/recorders.ts';
import { subjectOf } from '../play/subject.ts';
import { mapElements } from '../render/elements.ts';
import { Journal } from './journal.ts';

/** Such functions are called to draw, and not to tell of something. */
const DRAWS =
  /^(render|get|is|has|can|should|format|children$|filter|compare|sort)|([rR]ef|Renderer|Component|Formatter|Predicate|Extractor)$/;
const TELLS = /^(on[A-Z]|set[A-Z]|toggle|value$)/;

/** The tree, with the callbacks of the component and of what stands around it telling the journal. */
export function withJournal(tree: ReactElement, subject: unknown, journal: Journal): ReactElement {
  const telling = (callback: Callback, name: string): Callback =>
    DRAWS.test(name)
      ? callback
      : (...args) => {
          journal.noteCall(name, args);
          const result = callback(...args);
          return journal.isOpen && tagOf(result) === 'Promise'
            ? journal.hold(() => result)
            : result;
        };
  const own = subjectOf(tree, subject);
  return mapElements(tree, (element) => {
    const { children: _, ...props } = element.props;
    const wanted = Object.fromEntries(
      Object.entries(props).filter(([name]) => element === own || TELLS.test(name)),
    );
    const mapped = mapCallbacks(wanted, 'props', telling);
    return mapped === wanted ? element : cloneElement(element, mapped as object);
  }) as ReactElement;
}
