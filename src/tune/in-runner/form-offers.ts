import type { UserStep } from '../../model/steps.ts';
import { textFor } from './field-text.ts';

/** A step before its element has a locator, which is slow to work out. */
export type Planned = {
  element?: HTMLElement;
  step: Omit<UserStep, 'target'> & Record<string, unknown>;
};

const NOT_TYPED_IN = /^(checkbox|radio|file|range|color|submit|button|reset|hidden|image)$/;

const isTextField = (element: Element): element is HTMLInputElement =>
  element.matches('input, textarea') &&
  !NOT_TYPED_IN.test((element as HTMLInputElement).type) &&
  !element.matches('[readonly], :disabled, [aria-hidden=true]');

export function filling(element: HTMLElement): Planned[] {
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
  const unchecked = fields.filter((field) =>
    field.matches('[type=checkbox][required]:not(:checked)'),
  );
  const filled = fields.find((field) => isTextField(field) && field.value);
  return [
    ['submit', [submit]],
    [
      'fill in',
      [
        ...(empty.length > 0 || !filled ? empty : filling(filled)),
        ...unchecked.map((element): Planned => ({ element, step: { action: 'click' } })),
        submit,
      ],
    ],
    ['empty', filled ? [{ element: filled, step: { action: 'clear' } }, submit] : []],
  ].filter(([name, steps]) => name === 'submit' || steps!.length > 1) as [string, Planned[]][];
}
