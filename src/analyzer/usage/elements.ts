import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { openingOf } from '../syntax/nodes.ts';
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
  for (const child of drawn) tracker.note(child, { host, hint: host ? { usedAs: 'node' } : {} });
  if (children.length === 0) {
    // Raw HTML leaves no more room for children than a void element does.
    const room = props.fields.has('dangerouslySetInnerHTML') ? 'br' : host;
    tracker.note(memberOf(props, 'children'), { host: room, unread: true });
  }
  if (!host && !tracker.isLocal(tagName) && isTracked(props)) {
    tracker.findings.handoffs.push({ callee: tagName, args: [props], isElement: true });
  }
}
