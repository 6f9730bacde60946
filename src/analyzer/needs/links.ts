import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { memoize } from '../memoize.ts';
import { attachedMember } from '../syntax/attached.ts';
import { tableOf } from '../syntax/module-table.ts';
import {
  contains,
  isCallTo,
  lastName,
  literalOf,
  nameOf,
  openingOf,
  unwrap,
} from '../syntax/nodes.ts';
import { resolve, type Target } from '../syntax/resolve.ts';
import { contextOf, contextProvidedBy, type Context } from './contexts.ts';
import { treatmentOf, type Treatment } from './treatment.ts';

/** Another definition, or a package's export, that a definition mentions. */
export interface Link {
  target: Target;
  treatment: Treatment;
  /** The tags of the elements around it. */
  inside: Target[];
  isHook: boolean;
  /** It is an element that has the definition's own children somewhere inside. */
  wraps: boolean;
}

export interface Links {
  links: Link[];
  uses: { context: Context; treatment: Treatment }[];
  provides: Context[];
  readsTheme: boolean;
}

/** The tag of an element, in JSX or as packages ship it compiled. */
function tagOf(node: Node): Node | undefined {
  if (ast.isJsxElement(node) || ast.isJsxSelfClosingElement(node)) return openingOf(node).tagName;
  return isCallTo(node, /^_*(jsxs?|jsxDEV|createElement)\d*$/) ? node.arguments[0] : undefined;
}

const holdsChildren = (element: Node): boolean =>
  contains(
    element,
    (node) =>
      ast.isJsxSpreadAttribute(node) ||
      ast.isSpreadAssignment(node) ||
      (ast.isIdentifier(node) &&
        /^(children|content|props|rest)$/i.test(node.text) &&
        !ast.isPropertyAssignment(node.parent)) ||
      (ast.isIdentifier(node) &&
        node.text === 'children' &&
        (node.parent as ast.PropertyAssignment).initializer === node),
  );

export const linksOf = memoize((scope, definition: Node): Links => {
  const result: Links = { links: [], uses: [], provides: [], readsTheme: false };
  const { locals, imports } = tableOf(definition.getSourceFile());
  const isTopLevel = (node: Node): boolean =>
    ast.isPropertyAccessExpression(node)
      ? isTopLevel(node.expression)
      : ast.isIdentifier(node) && (locals.has(node.text) || imports.has(node.text));
  const use = (expression: Node | undefined, treatment: Treatment): boolean => {
    const context = expression && contextOf(scope, resolve(scope, expression));
    if (context) result.uses.push({ context, treatment });
    return context !== undefined;
  };
  const link = (
    expression: Node,
    inside: Target[],
    more: Partial<Link> = {},
  ): Target | undefined => {
    const target = isTopLevel(unwrap(expression)) ? resolve(scope, expression) : undefined;
    if (target && target !== definition)
      result.links.push({
        target,
        inside,
        treatment: 'tolerates',
        isHook: false,
        wraps: false,
        ...more,
      });
    return target;
  };

  const visit = (node: Node, inside: Target[]): void => {
    if (
      (ast.isTypeNode(node) &&
        !ast.isExpressionWithTypeArguments(node) &&
        !ast.isExpression(node)) ||
      ast.isJsxClosingElement(node)
    )
      return;
    const tag = tagOf(node);
    if (tag) {
      const isConsumer =
        ast.isPropertyAccessExpression(tag) &&
        tag.name.text === 'Consumer' &&
        use(tag.expression, 'demands');
      const provided = !isConsumer && isTopLevel(tag) ? contextProvidedBy(scope, tag) : undefined;
      if (provided) result.provides.push(provided);
      const target =
        provided || isConsumer ? undefined : link(tag, inside, { wraps: holdsChildren(node) });
      const parts: readonly Node[] = ast.isCallExpression(node)
        ? node.arguments.slice(1)
        : [openingOf(node).attributes, ...(ast.isJsxElement(node) ? node.children : [])];
      for (const part of parts) visit(part, target ? [...inside, target] : inside);
      return;
    }
    if (ast.isCallExpression(node) && /^use([A-Z]|$)/.test(lastName(node.expression) ?? '')) {
      const [first] = node.arguments;
      const isContextHook = isCallTo(node, /^use(Context)?\d*$/) && use(first, treatmentOf(node));
      // A factory's hook throws without its provider, unless it is told not to be strict.
      const isLenient = first !== undefined && literalOf(first) === false;
      const hook = unwrap(node.expression);
      const owner = ast.isPropertyAccessExpression(hook) ? hook.expression : hook;
      if (!isContextHook && !use(owner, isLenient ? 'tolerates' : 'demands'))
        link(hook, inside, { treatment: treatmentOf(node), isHook: true });
      for (const argument of node.arguments) visit(argument, inside);
      return;
    }
    if (ast.isPropertyAccessExpression(node)) {
      result.readsTheme ||= node.name.text === 'theme';
      if (!link(node, inside)) visit(node.expression, inside);
      return;
    }
    if (ast.isBindingElement(node)) result.readsTheme ||= nameOf(node) === 'theme';
    const isName =
      ast.isIdentifier(node) &&
      (node.parent as { name?: Node }).name === node &&
      !ast.isShorthandPropertyAssignment(node.parent);
    if (ast.isIdentifier(node) && !isName) link(node, inside);
    node.forEachChild((child) => visit(child, inside));
  };

  visit(ast.isBindingElement(definition) ? definition.parent.parent : definition, []);
  use(attachedMember(definition, 'contextType'), 'demands');
  return result;
});
