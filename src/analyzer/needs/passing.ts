import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { memoize } from '../compiler/memoize.ts';
import type { Scope } from '../compiler/scope.ts';
import { drawsMarkup, libraryProvidedBy } from '../libraries/libraries.ts';
import { implementationOf } from '../syntax/implementation.ts';
import {
  ancestorsOf,
  contains,
  hasModifier,
  isElement,
  isFunctionNode,
  isJsx,
  lastName,
  openingOf,
  returnsOf,
  unwrap,
  walk,
} from '../syntax/nodes.ts';
import { isExternal, resolve } from '../syntax/resolve.ts';
import { contextProvidedBy } from './contexts.ts';

const MAX_DEPTH = 5;

/** Packages' components of these names draw their children whatever else happens. */
const PASSES =
  /(Provider|Boundary|Config|Context|View|Registry|Router|Suspense|StrictMode|Fragment|Theme)$/;

const isChildren = (node: Node): boolean =>
  (ast.isJsxExpression(node) &&
    node.expression !== undefined &&
    lastName(node.expression) === 'children') ||
  (ast.isJsxSpreadAttribute(node) && ast.isIdentifier(node.expression));

/** For each thing that a component may return, the tags around its children, if they are in it. */
function tagsAroundChildren(scope: Scope, definition: Node): (Node[] | undefined)[] {
  const implementation = implementationOf(scope, definition);
  if (!implementation || !isFunctionNode(implementation)) return [undefined];
  if (hasModifier(implementation, ast.ModifierFlags.Async)) return [undefined];
  return returnsOf(implementation).map((returned) => {
    if (lastName(returned) === 'children') return [];
    let children: Node | undefined;
    walk(unwrap(returned), (node) => {
      if (isChildren(node)) children ??= node;
      return (
        !ast.isExpression(node) ||
        isJsx(node) ||
        ast.isJsxAttributes(node) ||
        ast.isJsxOpeningElement(node)
      );
    });
    const around =
      children && [...ancestorsOf(children)].filter((outer) => outer.pos >= returned.pos);
    return around?.filter(isElement).map((element) => openingOf(element).tagName);
  });
}

function passesWithin(scope: Scope, definition: Node, depth: number): boolean {
  const passes = (tag: Node): boolean => {
    if (/^[a-z]\w*$/.test(tag.getText()) || contextProvidedBy(scope, tag)) return true;
    const target = resolve(scope, tag);
    if (!target || isExternal(target)) return PASSES.test(tag.getText());
    return depth < MAX_DEPTH && passesWithin(scope, target, depth + 1);
  };
  return tagsAroundChildren(scope, definition).every((tags) => tags?.every(passes));
}

/** Whether a component always draws its children, and never waits for a user or for data first. */
export const passesChildren = memoize((scope, definition: Node): boolean =>
  passesWithin(scope, definition, 0),
);

const isBeside = (element: Node): boolean =>
  [...ancestorsOf(element)].some(
    (outer) => ast.isJsxFragment(outer) && contains(outer, isChildren),
  );

function drawsWithin(scope: Scope, definition: Node, depth: number): boolean {
  const around = tagsAroundChildren(scope, definition).flatMap((tags) => tags ?? []);
  return contains(definition, (node) => {
    if (!isElement(node)) return false;
    // What it draws in place of its children, such as a complaint, is not beside them.
    if (
      !around.some(
        (tag) => tag.parent.parent.pos <= node.pos && node.end <= tag.parent.parent.end,
      ) &&
      !isBeside(node)
    )
      return false;
    const { tagName } = openingOf(node);
    if (!around.includes(tagName) || /^[a-z]\w*$/.test(tagName.getText())) return true;
    const target = contextProvidedBy(scope, tagName) ? undefined : resolve(scope, tagName);
    if (!target) return false;
    if (!isExternal(target)) return depth < MAX_DEPTH && drawsWithin(scope, target, depth + 1);
    // Theme switchers draw a script that runs before the page is painted.
    return (
      /themes?$/.test(target.specifier.text) || drawsMarkup(libraryProvidedBy(target)?.id ?? '')
    );
  });
}

/** Whether a provider draws anything beside or around its children. */
export const drawsOwnMarkup = (scope: Scope, definition: Node): boolean =>
  drawsWithin(scope, definition, 0);
