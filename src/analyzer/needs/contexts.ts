import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { relativeTo } from '../../model/support/paths.ts';
import { memoize } from '../compiler/memoize.ts';
import { isLibraryFile, packageOf } from '../compiler/paths.ts';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { tableOf } from '../syntax/module-table.ts';
import {
  calleeNameOf,
  contains,
  fileOf,
  isNullish,
  lastName,
  literalOf,
  nameOf,
  unwrap,
  walk,
} from '../syntax/nodes.ts';
import { nodeOf, resolve, type Target } from '../syntax/resolve.ts';

/** A React context, made directly or by a factory that returns its provider and hook. */
export interface Context {
  id: string;
  declaration: ast.VariableDeclaration;
  /** The definitions that the declaration binds: the context itself, or its provider and hook. */
  bindings: Node[];
  /** Whether its default value is fit for use. */
  hasDefault: boolean;
  /** Its default is `{}`, which can be read from, but holds nothing. */
  hasEmptyDefault: boolean;
}

function declarationAround(node: Node): ast.VariableDeclaration | undefined {
  if (ast.isVariableDeclaration(node)) return node;
  return ast.isBindingElement(node) ? declarationAround(node.parent.parent) : undefined;
}

export function contextOf(scope: Scope, target: Target | undefined): Context | undefined {
  const node = nodeOf(target);
  const declaration = node && declarationAround(node);
  return declaration && contextDeclaredBy(scope, declaration);
}

/** A minified package imports `createContext` under another name. */
const makerNameOf = (call: ast.CallExpression): string =>
  tableOf(call.getSourceFile())
    .imports.get(lastName(call.expression) ?? '')
    ?.name.replace(/^default$/, calleeNameOf(call)) ?? calleeNameOf(call);

const makesContext = (call: ast.CallExpression): boolean =>
  [calleeNameOf(call), makerNameOf(call)].some((name) =>
    /^create\w*Context(?!\w*Scope$)[\w$]*$/.test(name),
  );

const contextDeclaredBy = memoize(
  (scope, declaration: ast.VariableDeclaration): Context | undefined => {
    const call = valueOf(declaration);
    if (!ast.isCallExpression(call) || !makesContext(call)) return undefined;
    const bindings: Node[] = [];
    walk(declaration.name, (node) => {
      if (ast.isBindingElement(node) && nameOf(node) !== undefined) bindings.push(node);
    });
    const hasDefault =
      bindings.length > 0
        ? factoryHasDefault(scope, call)
        : isUsable(scope, call.arguments.at(-1), call);
    if (bindings.length === 0) bindings.push(declaration);
    const hasEmptyDefault = call.arguments.some((given) => unwrap(given).getText() === '{}');
    const file = fileOf(declaration);
    const home = isLibraryFile(file) ? packageOf(file) : relativeTo(scope.root, file);
    return {
      id: `${home}#${nameOf(bindings[0]!)}`,
      declaration,
      bindings,
      hasDefault,
      hasEmptyDefault,
    };
  },
);

function isUsable(scope: Scope, argument: Node | undefined, call: ast.CallExpression): boolean {
  if (!argument || isNullish(argument) || literalOf(argument) === '') return false;
  const target = nodeOf(resolve(scope, argument));
  const value = target ? valueOf(target) : unwrap(argument);
  // `{} as Value` only pretends to be a default.
  if (ast.isObjectLiteralExpression(value))
    return value.properties.length > 0 || ast.isObjectLiteralExpression(argument);
  // A factory's only argument is a name for its error message, not a default.
  return (
    !isNullish(value) &&
    (makerNameOf(call) === 'createContext' || !ast.isStringLiteralLikeNode(value))
  );
}

function factoryHasDefault(scope: Scope, call: ast.CallExpression): boolean {
  const factory = nodeOf(resolve(scope, call.expression));
  const isVisible = factory !== undefined && !ast.isBindingElement(factory);
  if (isVisible && !contains(factory, ast.isThrowStatement)) return true;
  const [options, fallback] = call.arguments.map(unwrap);
  if (fallback) return !isNullish(fallback);
  return (
    options !== undefined &&
    /\bdefault\w*\s*:(?!\s*(null|undefined))|\bstrict\s*:\s*false/.test(options.getText())
  );
}

/** The context whose provider a JSX tag is. */
export function contextProvidedBy(scope: Scope, tag: Node): Context | undefined {
  const node = unwrap(tag);
  if (ast.isPropertyAccessExpression(node) && node.name.text === 'Provider') {
    const context = contextOf(scope, resolve(scope, node.expression));
    if (context) return context;
  }
  const target = nodeOf(resolve(scope, node));
  const value = target && valueOf(target);
  if (value && value !== node && ast.isPropertyAccessExpression(value))
    return contextProvidedBy(scope, value);
  return contextOf(scope, target);
}
