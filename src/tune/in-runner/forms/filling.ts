import { UPLOADED_FILE, type Locator, type UserStep } from '../../../model/steps.ts';
import type { Gestures } from '../../messages.ts';
import type { Planned, Stepper } from '../stepper.ts';
import { textsFor } from './field-text.ts';
import { boxesWith, isTextField } from './fields.ts';
import { rulesOf } from './rules.ts';
import { fileFor } from './sample-file.ts';

/** A longer text is pasted. */
const MAX_TYPED = 30;
const CHOICES =
  ':is([role=option], button[role=gridcell], [role=gridcell] button):not([aria-selected=true], [aria-disabled=true], :disabled, [data-value=""])';

/** The steps that make a field hold `text`. */
export function writing(target: Locator, text: string, isEmpty: boolean): UserStep[] {
  if (text.length > MAX_TYPED)
    return [
      { action: 'clear', target },
      { action: 'paste', text },
    ];
  // In user-event, a bracket begins the name of a key unless it is doubled.
  const typing: UserStep = { action: 'type', target, text: text.replace(/[{[]/g, '$&$&') };
  return isEmpty ? [typing] : [{ action: 'clear', target }, typing];
}

/** Steps whose target is known to be `element`. */
export const on = (element: HTMLElement, steps: UserStep[]): Planned[] =>
  steps.map((step) => ({ step, ...('target' in step && { element }) }));

/** The steps that change what a text field, a file input or a `<select>` holds. */
export async function fill(
  stepper: Stepper,
  element: HTMLElement,
  gestures: Gestures,
): Promise<UserStep[]> {
  if (element.matches('input[type=file]')) {
    const file = fileFor(element, gestures);
    return stepper.take({
      element,
      step: { action: 'upload', ...(file !== UPLOADED_FILE && { file }) },
    });
  }
  if (!isTextField(element)) {
    const option = Array.from((element as HTMLSelectElement).options).find(
      ({ selected, disabled, value }) => !selected && !disabled && value,
    );
    return option ? stepper.take({ element, step: { action: 'choose', text: option.value } }) : [];
  }
  const boxes = boxesWith(element);
  const steps: UserStep[] = [];
  for (const field of boxes.length > 0 ? boxes : [element]) {
    if (!field.isConnected) break;
    const [usual, other] = new Set(textsFor(field, rulesOf(field, new Set())));
    const text = usual === field.value ? (other ?? usual) : usual!;
    const isAdded = !field.value || boxes.length > 0;
    steps.push(
      ...(await stepper.take(...on(field, writing(stepper.locate(field), text, isAdded)))),
    );
  }
  return steps;
}

/** Opens a list and takes its first choice. Where there is none, the control may take a text. */
export async function pick(
  stepper: Stepper,
  element: HTMLElement,
  gestures: Gestures,
): Promise<UserStep[]> {
  const before = new Set(document.querySelectorAll(CHOICES));
  const choice = (): HTMLElement | undefined =>
    Array.from(document.querySelectorAll<HTMLElement>(CHOICES)).find((each) => !before.has(each));
  const steps = await stepper.take({ element, step: { action: 'click' } });
  if (!choice() && isTextField(element)) steps.push(...(await fill(stepper, element, gestures)));
  if (choice())
    steps.push(...(await stepper.take({ element: choice()!, step: { action: 'click' } })));
  if (element.matches('[aria-expanded=true]:not(input)'))
    steps.push(...(await stepper.take({ step: { action: 'press', key: 'Escape' } })));
  // A kit hides the page behind its list until that has faded out.
  if (element.closest('[aria-hidden=true]'))
    steps.push(...(await stepper.take({ step: { action: 'wait', milliseconds: 1000 } })));
  return steps;
}
