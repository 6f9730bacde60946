import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { isCallTo, literalOf } from '../syntax/nodes.ts';

const SIZES = ['offsetWidth', 'offsetHeight', 'clientWidth', 'clientHeight', 'contentRect'];

/** A size that is only read to force a layout, or to test for overflow, is not drawn by. */
export function takesSize({ name, parent }: ast.PropertyAccessExpression): boolean {
  if (!SIZES.includes(name.text) || ast.isExpressionStatement(parent)) return false;
  const isCompared =
    ast.isBinaryExpression(parent) && /^[<>]=?$/.test(parent.operatorToken.getText());
  return !isCompared || literalOf(parent.right) === 0;
}

/** Whether the node steps a counter that outlives a render. */
export function isCounting(node: Node, isTopLevel: (name: Node) => boolean): boolean {
  if (ast.isPrefixUnaryExpression(node) || ast.isPostfixUnaryExpression(node))
    return node.operator === ast.SyntaxKind.PlusPlusToken && isTopLevel(node.operand);
  if (ast.isBinaryExpression(node))
    return node.operatorToken.kind === ast.SyntaxKind.PlusEqualsToken && isTopLevel(node.left);
  return isCallTo(node, /^uniqueId$/);
}
