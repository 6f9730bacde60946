import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Hint } from '../../model/hint.ts';
import { attributesOf, openingOf } from '../syntax/nodes.ts';
import { isTracked, memberOf } from './origin.ts';
import type { Tracker } from './tracker.ts';

/** Reads one JSX element: where its props and children go. */
export function readElement(
  tracker: Tracker,
  element: ast.JsxElement | ast.JsxSelfClosingElement,
): void {
  const { tagName, attributes } = openingOf(element);
  const props = tracker.objectOrigin(attributes.properties);
  const children: Node[] = ast.isJsxElement(element)
    ? element.children.filter(
        (child) => !ast.isJsxText(child) || !child.containsOnlyTriviaWhiteSpaces,
      )
    : [];
  const drawn = children.map((child) =>
    ast.isJsxExpression(child) && child.expression ? tracker.originOf(child.expression) : undefined,
  );
  if (children.length > 0) props.fields.set('children', drawn.find(isTracked));

  const isHostName = ast.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);
  if (!isHostName) tracker.hint(tagName, { usedAs: 'tag' });
  const host = tracker.tagOf(tagName);
  // Such a part hands its props to its child.
  const slot = attributesOf(element).get('asChild');
  if (slot && ast.isJsxAttribute(slot) && children.length <= 1)
    tracker.note(memberOf(props, 'children'), { hint: { usedAs: 'element', isRequired: true } });
  if (!isHostName && children.length > 1 && !element.getText().includes('Slottable')) {
    const refusal: Hint = { refuses: ['truthy'] };
    tracker.note(memberOf(props, 'asChild'), { hint: refusal, unread: true });
    const tag = tracker.valueBehind(tagName);
    if (tag && ast.isConditionalExpression(tag) && /\bSlot\b/.test(tag.whenTrue.getText()))
      tracker.hint(tag.condition, refusal);
  }
  for (const child of drawn) tracker.note(child, { host, hint: host ? { usedAs: 'node' } : {} });
  if (children.length === 0) {
    // Raw HTML leaves no more room for children than a void element does.
    const room = props.fields.has('dangerouslySetInnerHTML') ? 'br' : host;
    tracker.note(memberOf(props, 'children'), { host: room, unread: true });
  }
  if (!host && !tracker.isLocal(tagName) && isTracked(props)) {
    tracker.findings.handoffs.push({ callee: tagName, args: [props], isElement: true });
  } else if (!host) {
    for (const given of props.fields.values()) tracker.note(given, { hint: { handedOn: true } });
  }
}
