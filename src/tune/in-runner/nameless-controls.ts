import { markIdOf } from '../messages.ts';
import type { OwnHandlers } from './own-handlers.ts';

const NAMED = '[aria-label], [aria-labelledby], [title], img[alt]:not([alt=""]), stand-in';

const isNameless = (control: Element): boolean =>
  control.textContent.trim() === '' &&
  !control.matches(NAMED) &&
  !control.querySelector(NAMED) &&
  !control.closest('label, [aria-hidden=true]');

/** The marks of the component's own handlers on the buttons and links that have no accessible name. */
export const namelessControls = (own: OwnHandlers): number[] =>
  Array.from(document.body.querySelectorAll('button, a[href], [role=button]'))
    .filter(isNameless)
    .flatMap((control) => {
      const handler = own.siteOf(control)?.handlers.get('click');
      return handler ? markIdOf(handler.hit) : [];
    });
