import type { Gestures } from '../../messages.ts';
import { taking, type Planned, type Run } from '../stepper.ts';
import { textsOnPage } from './complaints.ts';
import { fieldsIn, isRequired, submitterOf } from './fields.ts';
import { FormSender } from './form-sender.ts';

export interface FormSetting {
  schemas: Set<unknown>;
  gestures: Gestures;
}

const usualTexts = new WeakMap<Element, Set<string>>();

/** The ways to send a form, by name. Without a `<form>`, `button` sends the fields in `holder`. */
export function formOffers(
  holder: HTMLElement,
  setting: FormSetting,
  button?: HTMLElement,
): [name: string, run: Run][] {
  if (!usualTexts.has(holder)) usualTexts.set(holder, textsOnPage());
  const submitting = (): Planned => {
    const element = button ?? submitterOf(holder);
    return element
      ? { element, step: { action: 'click' } }
      : { element: holder, step: { action: 'fire', event: 'submit' } };
  };
  const sending =
    (onlyRequired: boolean): Run =>
    (stepper) =>
      new FormSender(stepper, {
        ...setting,
        holder,
        submitting,
        usualTexts: usualTexts.get(holder)!,
      }).send(onlyRequired);
  const fields = fieldsIn(holder);
  const empty = fields.filter(({ isEmpty, kind }) => isEmpty && kind !== 'checkbox');
  const required = empty.filter(({ element }) => isRequired(element));
  const filled = fields.find(({ kind, isEmpty }) => kind === 'text' && !isEmpty);
  const offers: [string, Run | false | undefined][] = [
    ['submit', !button && !submitting().element!.matches(':disabled') && taking(submitting())],
    ['fill in', fields.length > 0 && sending(false)],
    ['fill in required', required.length > 0 && required.length < empty.length && sending(true)],
    [
      'empty',
      filled &&
        empty.length === 0 &&
        taking({ element: filled.element, step: { action: 'clear' } }, submitting()),
    ],
  ];
  return offers.filter((offer): offer is [string, Run] => Boolean(offer[1]));
}

/** The nearest element that holds text fields before `button`, and no such button after it. */
export function holderSentBy(
  button: HTMLElement,
  mightSend: (other: Element) => boolean,
): HTMLElement | undefined {
  let holder = button.parentElement;
  const hasText = (each: Element): boolean => fieldsIn(each).some(({ kind }) => kind === 'text');
  while (holder && holder !== document.body && !hasText(holder)) holder = holder.parentElement;
  if (!holder || holder === document.body || holder.querySelector('form')) return undefined;
  const later = Array.from(holder.querySelectorAll('button')).filter(
    (other) =>
      mightSend(other) &&
      fieldsIn(holder).at(-1)!.element.compareDocumentPosition(other) &
        other.DOCUMENT_POSITION_FOLLOWING,
  );
  return later.length <= 2 && later.at(-1) === button ? holder : undefined;
}
