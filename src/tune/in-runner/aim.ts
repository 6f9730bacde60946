import { labelOf } from './forms/fields.ts';
import type { OwnHandler, OwnHandlers, Site } from './own-handlers.ts';

/** How likely a step is to run the component's own code. Lower comes first. */
export const AIM = { own: 0, inside: 1, named: 2, unnamed: 3 };

const CONTROLS =
  'button, a[href], input, select, textarea, summary, img, [role=button], [role=link], [role=tab], [role=option], [role^=menuitem], [role=checkbox], [role=radio], [role=switch], [role=combobox], [role=slider], [role=treeitem]';
/** A click on these, or on the box around one, only places the caret. */
const TAKES_TEXT =
  'textarea, input:not([type]), input:is([type=text], [type=email], [type=password], [type=number], [type=search], [type=tel], [type=url]), [role=spinbutton], [role=textbox], [contenteditable=true]';
const MAX_NAME = 60;

export interface Aimed {
  aim: number;
  handler?: OwnHandler;
  site?: Site;
}

/** A package listens on these to manage the focus, and they are nothing that a user aims at. */
function isPlumbing(element: Element, types: string[]): boolean {
  if (element.closest('[aria-hidden=true]')) return true;
  if (element.matches('[role=combobox], input[readonly]')) return false;
  if (element.matches('input, textarea'))
    return element.matches(TAKES_TEXT) && types.includes('click');
  if (element.matches(CONTROLS)) return false;
  const isGuard = element.hasAttribute('tabindex') && !element.hasChildNodes();
  const isForKeys = types.includes('keydown');
  return (
    isGuard ||
    element.closest(TAKES_TEXT) !== null ||
    (!isForKeys && element.querySelector(TAKES_TEXT) !== null)
  );
}

const isNamed = (element: Element): boolean =>
  element.matches(CONTROLS) ||
  labelOf(element) !== '' ||
  (element.textContent.trim() !== '' && element.textContent.length <= MAX_NAME);

/** Whose code an event of one of `types` on the element would run. Undefined where it is not worth a step. */
export function aimAt(
  element: Element,
  types: string[],
  handlers: Map<string, unknown>,
  own: OwnHandlers,
  called: Set<number>,
): Aimed | undefined {
  const site = own.siteOf(element);
  const direct = types.map((type) => own.of(handlers.get(type))).find(Boolean);
  if (direct) return { aim: AIM.own, handler: direct };
  if (isPlumbing(element, types)) return undefined;
  const passed = site?.isComponent && types.map((type) => site.handlers.get(type)).find(Boolean);
  if (passed) return { aim: AIM.own, handler: passed };
  const isUntried = [...(site?.handlers.values() ?? [])].some(({ hit }) => !called.has(hit));
  if (site?.isChildless && !isUntried) return undefined;
  if (!isNamed(element)) return { aim: AIM.unnamed, site };
  return { aim: isUntried && site!.isComponent ? AIM.inside : AIM.named, site };
}
