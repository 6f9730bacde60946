import type { Node } from './mark-source.ts';

const LABELS = /^(aria-label(ledby)?|title|alt|label|name|text|children|id)$/;

const nameOf = (node: unknown): string => {
  const { name, object, property } = node as Node;
  return object ? `${nameOf(object)}.${nameOf(property)}` : String(name);
};

/** Whether no value from outside could put a text or a label into it. */
function isWordless(node: Node): boolean {
  if (node.type === 'JSXText') return String(node.value).trim() === '';
  if (node.type === 'JSXExpressionContainer') return isWordless(node.expression as Node);
  if (node.type === 'LogicalExpression') return isWordless(node.right as Node);
  if (node.type === 'ConditionalExpression')
    return isWordless(node.consequent as Node) && isWordless(node.alternate as Node);
  if (node.type !== 'JSXElement') return node.type === 'JSXEmptyExpression';
  const attributes = (node.openingElement as Node).attributes as Node[];
  return (
    attributes.every((each) => each.type === 'JSXAttribute' && !LABELS.test(nameOf(each.name))) &&
    (node.children as Node[]).every(isWordless)
  );
}

/** The `onClick` of an element that its source gives no words, with the element's name. */
export function handlersOfIconControl(node: Node): [attribute: Node, tag: string][] {
  if (node.type !== 'JSXElement') return [];
  const { attributes, name } = node.openingElement as Node;
  const click = (attributes as Node[]).find((each) => each.name && nameOf(each.name) === 'onClick');
  return click && isWordless(node) ? [[click, nameOf(name)]] : [];
}
