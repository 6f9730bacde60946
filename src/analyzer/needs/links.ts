import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Switch } from '../../model/switches.ts';
import { memoize } from '../compiler/memoize.ts';
import { isLibraryFile } from '../compiler/paths.ts';
import { isKnownPackage } from '../libraries/libraries.ts';
import { attachedMember } from '../syntax/attached.ts';
import { tableOf } from '../syntax/module-table.ts';
import {
  ancestorsOf,
  calleeNameOf,
  contains,
  fileOf,
  isCallTo,
  lastName,
  literalOf,
  nameOf,
  openingOf,
  unwrap,
} from '../syntax/nodes.ts';
import {
  enterPackage,
  isExternal,
  moduleLoadedBy,
  resolve,
  resolveMember,
  type Target,
} from '../syntax/resolve.ts';
import { contextOf, contextProvidedBy, type Context } from './contexts.ts';
import { isCounting, takesSize } from './switch-signs.ts';
import { missingValueUseOf, type MissingValueUse } from './missing-value-use.ts';

/** Another definition, or a package's export, that a definition mentions. */
export interface Link {
  target: Target;
  /** The expression that mentions it. */
  node: Node;
  ifMissing: MissingValueUse;
  /** The tags of the elements around it. */
  inside: Target[];
  isHook: boolean;
  /** It is an element that has the definition's own children somewhere inside. */
  wraps: boolean;
}

export interface Links {
  links: Link[];
  uses: { context: Context; ifMissing: MissingValueUse }[];
  provides: Context[];
  readsTheme: boolean;
  /** What its own code calls for, by measuring an element or counting in a module's variable. */
  switches: Set<Switch>;
}

const MAKES_ELEMENT = /^_*(jsxs?|jsxDEV|createElement)(\$?\d+)?$/;

/** The tag of an element, in JSX or as packages ship it compiled. */
function tagOf(node: Node): Node | undefined {
  if (ast.isJsxElement(node) || ast.isJsxSelfClosingElement(node)) return openingOf(node).tagName;
  if (!ast.isCallExpression(node)) return undefined;
  const name = tableOf(node.getSourceFile()).imports.get(lastName(node.expression) ?? '')?.name;
  const makesElement = [calleeNameOf(node), name].some((each) => MAKES_ELEMENT.test(each ?? ''));
  return makesElement ? node.arguments[0] : undefined;
}

const holdsChildren = (element: Node): boolean =>
  contains(
    element,
    (node) =>
      ast.isJsxSpreadAttribute(node) ||
      ast.isSpreadAssignment(node) ||
      isCallTo(node, /extends$|^_*(objectSpread|spreadValues|assign)\d*$/) ||
      (ast.isIdentifier(node) &&
        /^(children|content|props|rest)$/.test(node.text) &&
        !ast.isPropertyAssignment(node.parent)) ||
      (ast.isIdentifier(node) &&
        node.text === 'children' &&
        (node.parent as ast.PropertyAssignment).initializer === node),
  );

const isLazyComponent = (load: Node): boolean =>
  [...ancestorsOf(load)].some((outer) => isCallTo(outer, /^(lazy|dynamic|loadable)$/));

export const linksOf = memoize((scope, definition: Node): Links => {
  const result: Links = {
    links: [],
    uses: [],
    provides: [],
    readsTheme: false,
    switches: new Set(),
  };
  const { locals, imports } = tableOf(definition.getSourceFile());
  const isInPackage = isLibraryFile(fileOf(definition));
  const isTopLevel = (node: Node): boolean =>
    ast.isPropertyAccessExpression(node)
      ? isTopLevel(node.expression)
      : ast.isIdentifier(node) && (locals.has(node.text) || imports.has(node.text));
  // A minified package's hooks have lost their names.
  const mayBeHook = (call: ast.CallExpression): boolean =>
    /^use([A-Z]|$)/.test(calleeNameOf(call)) ||
    (isInPackage &&
      ast.isIdentifier(call.expression) &&
      call.expression.text.length <= 3 &&
      isTopLevel(call.expression));

  const use = (expression: Node | undefined, ifMissing: MissingValueUse): boolean => {
    const target = expression && resolve(scope, expression);
    const isPackages =
      target &&
      isExternal(target) &&
      /^[A-Z]\w*Context$/.test(target.names.at(-1) ?? '') &&
      !isKnownPackage(target.specifier.text);
    const context = contextOf(scope, isPackages ? enterPackage(scope, target) : target);
    if (context) result.uses.push({ context, ifMissing });
    return context !== undefined;
  };
  const isImportedAs = (call: ast.CallExpression, name: string): boolean =>
    imports.get(call.expression.getText())?.name === name;

  const link = (
    expression: Node,
    inside: Target[],
    more: Partial<Link> = {},
  ): Target | undefined => {
    const target = isTopLevel(unwrap(expression)) ? resolve(scope, expression) : undefined;
    if (target && target !== definition)
      result.links.push({
        target,
        node: expression,
        inside,
        ifMissing: 'tolerates',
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
    const loaded = moduleLoadedBy(scope, node);
    const lazy = loaded && isLazyComponent(node) && resolveMember(scope, loaded, 'default');
    if (lazy)
      result.links.push({
        target: lazy,
        node,
        inside,
        ifMissing: 'tolerates',
        isHook: false,
        wraps: false,
      });
    if (isCounting(node, isTopLevel)) result.switches.add('renumberCounters');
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
    if (ast.isCallExpression(node) && mayBeHook(node)) {
      const [first] = node.arguments;
      const isContextHook =
        (isCallTo(node, /^use(Context)?\d*$/) || isImportedAs(node, 'useContext')) &&
        use(first, missingValueUseOf(node));
      // A factory's hook throws without its provider, unless it is told not to be strict.
      const isLenient = first !== undefined && literalOf(first) === false;
      const hook = unwrap(node.expression);
      const owner = ast.isPropertyAccessExpression(hook) ? hook.expression : hook;
      const isFollowed =
        isContextHook ||
        use(owner, isLenient ? 'tolerates' : 'demands') ||
        link(hook, inside, { ifMissing: missingValueUseOf(node), isHook: true });
      // `api.users.useList()` leads to whatever made `api`.
      if (!isFollowed && owner !== hook) visit(owner, inside);
      for (const argument of node.arguments) visit(argument, inside);
      return;
    }
    if (ast.isPropertyAccessExpression(node)) {
      result.readsTheme ||= node.name.text === 'theme';
      if (takesSize(node)) result.switches.add('measure');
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
