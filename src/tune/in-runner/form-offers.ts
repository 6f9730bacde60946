import type { UserStep } from '../../model/steps.ts';
import { textFor } from './field-text.ts';

/** A step before its element has a locator, which is slow to work out. */
export type Planned = {
  element?: HTMLElement;
  step: Omit<UserStep, 'target'> & Record<string, unknown>;
};

const NOT_TYPED_IN = /^(checkbox|radio|file|range|color|submit|button|reset|hidden|image)$/;

const MIN_BOXES = 4;
const REQUIRED = '[required], [aria-required=true], [aria-invalid=true]';

const isTextField = (element: Element): element is HTMLInputElement =>
  element.matches('input, textarea') &&
  !NOT_TYPED_IN.test((element as HTMLInputElement).type) &&
  !element.matches('[readonly], :disabled, [aria-hidden=true]');

/** The boxes of a code that is typed digit by digit, if `field` is one of them. */
function boxesWith(field: HTMLInputElement): HTMLInputElement[] {
  const holder = field.closest('[role=group], fieldset') ?? field.parentElement;
  const boxes = Array.from(holder?.querySelectorAll('input') ?? []).filter(isTextField);
  const isOneTime = (box: Element): boolean => box.matches('[autocomplete=one-time-code]');
  // Some boxes have room for the whole code, so that it can be pasted.
  const isBox = (box: HTMLInputElement): boolean =>
    box.maxLength === 1 ||
    isOneTime(box) ||
    (isOneTime(boxes[0]!) && box.maxLength === boxes.length);
  return boxes.length >= MIN_BOXES && boxes.every(isBox) ? boxes : [];
}

export function filling(element: HTMLElement): Planned[] {
  const boxes = isTextField(element) ? boxesWith(element) : [];
  if (boxes.length > 0)
    return (element === boxes[0] ? boxes : []).map((box, at) => ({
      element: box,
      step: { action: 'type', text: String((at + 1) % 10) },
    }));
  if (isTextField(element)) return [{ element, step: { action: 'type', text: textFor(element) } }];
  if (element.matches('input[type=file]')) return [{ element, step: { action: 'upload' } }];
  const option = element.matches('select:not([aria-hidden=true])')
    ? Array.from((element as HTMLSelectElement).options).find(
        ({ selected, disabled, value }) => !selected && !disabled && value,
      )
    : undefined;
  return option ? [{ element, step: { action: 'choose', text: option.value } }] : [];
}

export const submitterOf = (form: Element): HTMLElement | null =>
  form.querySelector('[type=submit]:not(:disabled)') ??
  form.querySelector('[type=submit], button:not([type])');

export function formOffers(form: HTMLElement): [name: string, steps: Planned[]][] {
  const submitter = submitterOf(form);
  const submit: Planned = submitter
    ? { element: submitter, step: { action: 'click' } }
    : { element: form, step: { action: 'fire', event: 'submit' } };
  const fields = Array.from(form.querySelectorAll<HTMLInputElement>('input, textarea, select'));
  const empty = fields
    .filter((field) => !field.value)
    .slice(0, 8)
    .flatMap(filling);
  const required = empty.filter(({ element }) => element!.matches(REQUIRED));
  const checking = fields
    .filter((field) => field.matches('[type=checkbox][required]:not(:checked)'))
    .map((element): Planned => ({ element, step: { action: 'click' } }));
  const filled = fields.find((field) => isTextField(field) && field.value);
  return [
    ['submit', [submit]],
    ['fill in', [...(empty.length > 0 || !filled ? empty : filling(filled)), ...checking, submit]],
    [
      'fill in required',
      required.length > 0 && required.length < empty.length
        ? [...required, ...checking, submit]
        : [],
    ],
    ['empty', filled ? [{ element: filled, step: { action: 'clear' } }, submit] : []],
  ].filter(([name, steps]) => name === 'submit' || steps!.length > 1) as [string, Planned[]][];
}
