import type { StepsContext } from '../../model/interaction.ts';
import type { Locator } from '../../model/steps.ts';
import { matchesOf } from '../../runtime/steps/perform.ts';

const INPUT_ROLES: Record<string, string> = {
  checkbox: 'checkbox',
  radio: 'radio',
  range: 'slider',
  number: 'spinbutton',
  search: 'searchbox',
  submit: 'button',
  button: 'button',
  text: 'textbox',
  email: 'textbox',
  tel: 'textbox',
  url: 'textbox',
};
const TAG_ROLES: Record<string, string> = {
  button: 'button',
  a: 'link',
  select: 'combobox',
  textarea: 'textbox',
  img: 'img',
  li: 'listitem',
  tr: 'row',
  td: 'cell',
  th: 'columnheader',
  dialog: 'dialog',
  nav: 'navigation',
  ul: 'list',
};
const MAX_NAME = 60;
const PLAIN_CLASS = /^[a-z][a-z\d]*(-+[a-z]+)*$/;
/** Such as `MuiBackdrop-root`: these kits publish the classes of their parts. */
const KIT_PART = /^(Mui|mantine-)[A-Z][A-Za-z]*-[a-z][A-Za-z]*$/;

export const roleOf = (element: HTMLElement): string | undefined =>
  element.getAttribute('role') ??
  (element.localName === 'input'
    ? INPUT_ROLES[(element as HTMLInputElement).type]
    : TAG_ROLES[element.localName]);

const isShort = (text: string | null | undefined): text is string =>
  Boolean(text?.trim()) && text!.length <= MAX_NAME;

/** The ways to find an element, as a person would choose them. */
function* waysTo({ screen }: StepsContext, element: HTMLElement): Generator<Locator> {
  const role = roleOf(element);
  let name: string | undefined;
  // Testing Library tells accessible names only to a matcher.
  if (role)
    screen.queryAllByRole(role, {
      name: (own, other) => other === element && Boolean((name = own)),
    });
  if (role && isShort(name)) yield { role, name };
  const label =
    element.getAttribute('aria-label') ?? (element as HTMLInputElement).labels?.[0]?.textContent;
  if (isShort(label)) yield { label: label.trim() };
  const placeholder = element.getAttribute('placeholder');
  if (isShort(placeholder)) yield { placeholder };
  const text = Array.from(element.childNodes, (node) =>
    node.nodeType === node.TEXT_NODE ? node.nodeValue : '',
  )
    .join('')
    .trim()
    .replace(/\s+/g, ' ');
  if (isShort(text)) yield { text };
  if (role && name !== undefined) yield { role };
  for (const attribute of ['name', 'data-testid', 'data-slot', 'role']) {
    const value = element.getAttribute(attribute);
    if (isShort(value) && /^[a-z][a-z_. -]*$/i.test(value))
      yield { selector: `[${attribute}="${value}"]` };
  }
  const steady = Array.from(element.classList).find(
    (each) => KIT_PART.test(each) || (PLAIN_CLASS.test(each) && !/^(css|sc)-/.test(each)),
  );
  yield { selector: element.localName + (steady ? `.${steady}` : '') };
}

export function locatorOf(context: StepsContext, element: HTMLElement): Locator {
  for (const way of waysTo(context, element)) {
    const matches = matchesOf(context, way);
    if (matches.includes(element))
      return matches.length > 1 ? { ...way, index: matches.indexOf(element) } : way;
  }
  return { selector: '*', index: matchesOf(context, { selector: '*' }).indexOf(element) };
}
