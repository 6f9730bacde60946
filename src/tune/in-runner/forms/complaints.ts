import { fieldKindOf, labelOf, nameOf, type Field } from './fields.ts';

const TEXT_NODE = 3;

function textNodesIn(parent: Node): Node[] {
  return Array.from(parent.childNodes).flatMap((node) =>
    node.nodeType === TEXT_NODE
      ? /\p{L}/u.test(node.nodeValue ?? '')
        ? [node]
        : []
      : /^(button|textarea|select|style|script)$/.test((node as Element).localName) ||
          (node.nodeType === node.ELEMENT_NODE && fieldKindOf(node as Element))
        ? []
        : textNodesIn(node),
  );
}

const textOf = ({ parentElement, nodeValue }: Node): string =>
  (parentElement!.childElementCount === 0 ? parentElement!.textContent : nodeValue!).trim();

/** All that the page says, outside its controls. */
export const textsOnPage = (): Set<string> => new Set(textNodesIn(document.body).map(textOf));

/** The only field that shares an ancestor with `node`, or else one that the text names. */
function fieldMeant(node: Node, text: string, fields: Field[]): Field | undefined {
  let near: Field[] = [];
  for (let holder = node.parentElement; holder && near.length === 0; holder = holder.parentElement)
    near = fields.filter(({ element }) => holder.contains(element));
  const named = fields.find(({ element }) =>
    [nameOf(element), labelOf(element).replace(/\W+$/, '')].some(
      (name) => name.length > 2 && text.toLowerCase().includes(name.toLowerCase()),
    ),
  );
  const before = near.findLast(
    ({ element }) => element.compareDocumentPosition(node) & node.DOCUMENT_POSITION_FOLLOWING,
  );
  return near.length === 1 ? near[0] : (named ?? before);
}

export interface Complaint {
  message: string;
  /** The field is marked as invalid. A new text alone may also be thanks. */
  isMarked: boolean;
}

/** By field, what a form has against it. `usual` is what the page said before it was sent. */
export function complaintsIn(
  holder: Element,
  fields: Field[],
  usual: Set<string>,
): Map<Field, Complaint> {
  const complaints = new Map<Field, Complaint>();
  const add = (field: Field | undefined, message: string, isMarked: boolean): void => {
    const known = field && complaints.get(field);
    if (field)
      complaints.set(field, {
        message: `${known?.message ?? ''} ${message}`,
        isMarked: isMarked || Boolean(known?.isMarked),
      });
  };
  for (const element of holder.querySelectorAll<HTMLInputElement>(
    'input, select, textarea, [aria-invalid=true]',
  )) {
    const isInvalid =
      element.matches('[aria-invalid=true]') ||
      (holder.matches('form:not([novalidate])') && element.willValidate && !element.validity.valid);
    const field = isInvalid
      ? (fields.find((each) => element.contains(each.element)) ?? fieldMeant(element, '', fields))
      : undefined;
    add(field, '', true);
  }
  for (const node of textNodesIn(document.body)) {
    const text = textOf(node);
    if (usual.has(text)) continue;
    const id = node.parentElement!.closest('[id]')?.id ?? '';
    const described = fields.find(({ element }) =>
      ['aria-describedby', 'aria-errormessage'].some(
        (name) => id && element.getAttribute(name)?.split(' ').includes(id),
      ),
    );
    add(described ?? fieldMeant(node, text, fields), text, false);
  }
  return complaints;
}
