import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Primitive } from '../../model/value.ts';

export type FunctionNode =
  ast.FunctionDeclaration | ast.FunctionExpression | ast.ArrowFunction | ast.MethodDeclaration;

export const isFunctionNode = (node: Node): node is FunctionNode =>
  ast.isFunctionDeclaration(node) ||
  ast.isFunctionExpression(node) ||
  ast.isArrowFunction(node) ||
  ast.isMethodDeclaration(node);

/** The expression inside parentheses, casts and the like. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (
    ast.isParenthesizedExpression(inner) ||
    ast.isAsExpression(inner) ||
    ast.isSatisfiesExpression(inner) ||
    ast.isNonNullExpression(inner) ||
    ast.isTypeAssertion(inner) ||
    ast.isAwaitExpression(inner) ||
    ast.isExpressionWithTypeArguments(inner)
  ) {
    inner = inner.expression;
  }
  return inner;
}

/** Visits `node` and all below it. Returning false skips a node's children. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) !== false) node.forEachChild((child) => walk(child, visit));
}

export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || Boolean(node.forEachChild((child) => contains(child, test) || undefined));
}

export const isJsx = (node: Node): boolean =>
  ast.isJsxElement(node) || ast.isJsxSelfClosingElement(node) || ast.isJsxFragment(node);

export const openingOf = (element: Node): ast.JsxOpeningElement | ast.JsxSelfClosingElement =>
  ast.isJsxElement(element) ? element.openingElement : (element as ast.JsxSelfClosingElement);

/** The text of a plain name: an identifier, or a quoted or numeric key. */
export function textOf(name: Node | undefined): string | undefined {
  if (!name) return undefined;
  return ast.isIdentifier(name) || ast.isStringLiteralLikeNode(name) || ast.isNumericLiteral(name)
    ? name.text
    : undefined;
}

export const nameOf = (declaration: Node): string | undefined =>
  textOf((declaration as { name?: Node }).name);

/** `b` for both `b` and `a.b`. */
export function lastName(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (ast.isPropertyAccessExpression(node)) return node.name.text;
  return ast.isIdentifier(node) ? node.text : undefined;
}

/** Parcel puts a module's hash before each name: `$5d38$var$createContext`. */
export const calleeNameOf = ({ expression }: ast.CallExpression): string =>
  (lastName(expression) ?? '').replace(/^\$\w+\$((var|export)\$)?/, '');

// The extra member keeps a failed test from narrowing other calls away.
type NamedCall = ast.CallExpression & { readonly named: true };

export const isCallTo = (node: Node, name: RegExp): node is NamedCall =>
  ast.isCallExpression(node) && name.test(calleeNameOf(node));

export function literalOf(expression: Node): Primitive | undefined {
  const node = unwrap(expression);
  if (ast.isStringLiteralLikeNode(node)) return node.text;
  if (ast.isNumericLiteral(node)) return Number(node.text);
  if (ast.isPrefixUnaryExpression(node) && node.operator === ast.SyntaxKind.MinusToken) {
    const operand = literalOf(node.operand);
    return typeof operand === 'number' ? 0 - operand : undefined;
  }
  if (node.kind === ast.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ast.SyntaxKind.FalseKeyword) return false;
  return node.kind === ast.SyntaxKind.NullKeyword ? null : undefined;
}

export const isNullish = (node: Node): boolean =>
  literalOf(node) === null || lastName(node) === 'undefined' || ast.isVoidExpression(unwrap(node));

/** The value of `name: value`, of `name` alone, or a method. */
export function valueOfProperty(property: Node): Node | undefined {
  if (ast.isPropertyAssignment(property)) return property.initializer;
  if (ast.isShorthandPropertyAssignment(property)) return property.name;
  return ast.isMethodDeclaration(property) ? property : undefined;
}

/** The expressions that a function may return. */
export function returnsOf(fn: FunctionNode): Node[] {
  if (!fn.body) return [];
  if (!ast.isBlock(fn.body)) return [fn.body];
  const returned: Node[] = [];
  walk(fn.body, (node) => {
    if (ast.isReturnStatement(node) && node.expression) returned.push(node.expression);
    return !isFunctionNode(node) && !ast.isExpression(node);
  });
  return returned;
}

export const hasModifier = (node: Node, flag: ast.ModifierFlags): boolean =>
  (((node as { modifierFlags?: number }).modifierFlags ?? 0) & flag) !== 0;

export const lineOf = (node: Node): number =>
  node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;

export const fileOf = (node: Node): string => node.getSourceFile().fileName;

export const isCapitalized = (name: string): boolean => /^\p{Lu}/u.test(name);

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let outer = node.parent; outer && !ast.isSourceFile(outer); outer = outer.parent)
    yield outer;
}

export type JsxElement = ast.JsxElement | ast.JsxSelfClosingElement;

export const isElement = (node: Node): node is JsxElement =>
  ast.isJsxElement(node) || ast.isJsxSelfClosingElement(node);

/** The expression of each attribute by name; an attribute with no value stands for itself. */
export function attributesOf(element: JsxElement): Map<string, Node> {
  return new Map(
    openingOf(element).attributes.properties.flatMap((attribute): [string, Node][] => {
      if (!ast.isJsxAttribute(attribute)) return [];
      const { initializer = attribute } = attribute;
      const value = ast.isJsxExpression(initializer) ? initializer.expression : initializer;
      return value ? [[attribute.name.getText(), value]] : [];
    }),
  );
}

/** The value of a property of an object literal. */
export function propertyOf(object: Node | undefined, name: string): Node | undefined {
  const literal = object && unwrap(object);
  if (!literal || !ast.isObjectLiteralExpression(literal)) return undefined;
  const property = literal.properties.find((candidate) => nameOf(candidate) === name);
  return property && valueOfProperty(property);
}
