import { groupBy } from '../../../model/support/group-by.ts';

/** One thing that a form asks for. Its element may be replaced from one render to the next. */
export interface Field {
  key: string;
  element: HTMLElement;
  /** A `picker` is a control that opens a list to choose from. */
  kind: 'text' | 'select' | 'file' | 'checkbox' | 'radio' | 'picker';
  isEmpty: boolean;
}

const NOT_TYPED_IN = /^(checkbox|radio|file|range|color|submit|button|reset|hidden|image)$/;
const CONTROLS =
  'input, textarea, select, [role=combobox], [role=checkbox], [role=switch], [role=radio], [aria-haspopup][aria-invalid]';
const CHECKED = ':checked, [aria-checked=true]';
const MIN_BOXES = 4;

export const isTextField = (element: Element): element is HTMLInputElement =>
  element.matches('input, textarea') &&
  !NOT_TYPED_IN.test((element as HTMLInputElement).type) &&
  !element.matches('[readonly], :disabled, [aria-hidden=true]');

export const isRequired = (element: Element): boolean =>
  element.matches('[required], [aria-required=true], [aria-invalid=true]');

export const nameOf = (element: Element): string => element.getAttribute('name') ?? element.id;

export const labelOf = (element: Element): string =>
  element.getAttribute('aria-label') ??
  (element as HTMLInputElement).labels?.[0]?.textContent ??
  '';

export function fieldKindOf(element: Element): Field['kind'] | undefined {
  if (element.matches(':disabled, [aria-disabled=true]')) return undefined;
  if (element.matches('input[type=file]')) return 'file';
  // A kit keeps hidden twins of its controls, for the browser's sake.
  if (element.matches('[aria-hidden=true]')) return undefined;
  if (element.matches('select')) return 'select';
  if (element.matches('[role=combobox], [aria-haspopup][aria-invalid]')) return 'picker';
  if (element.matches('[type=checkbox], [role=checkbox], [role=switch]')) return 'checkbox';
  if (element.matches('[type=radio], [role=radio]')) return 'radio';
  return isTextField(element) ? 'text' : undefined;
}

function holdsNothing(element: HTMLElement): boolean {
  if (element.matches('input, textarea, select')) return !(element as HTMLInputElement).value;
  const twin = element.parentElement?.querySelector<HTMLInputElement>(
    ':is(input, select)[aria-hidden]',
  );
  return (
    element.hasAttribute('data-placeholder') ||
    (twin ? !twin.value : !/[\p{L}\p{N}]/u.test(element.textContent))
  );
}

/** A group of radio buttons is one field, for which its first stands. */
export function fieldsIn(holder: Element): Field[] {
  const controls = Array.from(holder.querySelectorAll<HTMLElement>(CONTROLS)).filter(
    (element) =>
      fieldKindOf(element) && (element.matches('[type=file]') || !element.closest('[hidden]')),
  );
  const isPeer = (radio: Element, other: Element): boolean =>
    fieldKindOf(other) === 'radio' &&
    radio.closest('[role=radiogroup]') === other.closest('[role=radiogroup]') &&
    radio.getAttribute('name') === other.getAttribute('name');
  const groups = groupBy(controls, (element) =>
    String(
      controls.findIndex((other) =>
        fieldKindOf(element) === 'radio' ? isPeer(element, other) : other === element,
      ),
    ),
  );
  const counts = new Map<string, number>();
  return groups.map((group) => {
    const element = group[0]!;
    const kind = fieldKindOf(element)!;
    const name = `${kind} ${nameOf(element)}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const isToggle = kind === 'checkbox' || kind === 'radio';
    return {
      key: `${name} ${counts.get(name)}`,
      element,
      kind,
      isEmpty: isToggle ? !group.some((each) => each.matches(CHECKED)) : holdsNothing(element),
    };
  });
}

/** The boxes of a code that is typed digit by digit, if `field` is one of them. */
export function boxesWith(field: HTMLInputElement): HTMLInputElement[] {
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

export function submitterOf(form: Element): HTMLElement | undefined {
  const buttons = Array.from(
    document.querySelectorAll<HTMLButtonElement>('[type=submit], button:not([type])'),
  ).filter((button) => button.form === form);
  const named = buttons.filter((button) => button.hasAttribute('type'));
  return named.find(({ disabled }) => !disabled) ?? named[0] ?? buttons[0];
}
