import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { escapePattern } from '../../model/support/text.ts';
import { drawsElements } from '../syntax/implementation.ts';
import { contains, isCallTo, isFunctionNode, textOf, unwrap, walk } from '../syntax/nodes.ts';
import { exitOf } from '../usage/exits.ts';

/** What code does about a value that may be missing. */
export type MissingValueUse = 'demands' | 'returns' | 'tolerates';

function outermost(expression: Node): Node {
  const { parent } = expression;
  return parent && unwrap(parent) === unwrap(expression) ? outermost(parent) : expression;
}

function enclosingFunction(node: Node): Node {
  return isFunctionNode(node) || ast.isSourceFile(node) ? node : enclosingFunction(node.parent);
}

export function missingValueUseOf(expression: Node): MissingValueUse {
  const direct = directUseOf(expression);
  const { parent } = outermost(expression);
  const name = ast.isVariableDeclaration(parent) ? textOf(parent.name) : undefined;
  if (name === undefined) return direct ?? 'tolerates';

  const mentions = (node: Node): boolean =>
    contains(node, (part) => ast.isIdentifier(part) && part.text === name);
  const laterUses = new Set<MissingValueUse | undefined>();
  let isAsserted = false;
  const escaped = escapePattern(name);
  const owner = enclosingFunction(parent);
  const start = owner.pos;
  const text = owner.getFullText();
  walk(owner, (node) => {
    if (!text.slice(node.pos - start, node.end - start).includes(name)) return false;
    if (ast.isIfStatement(node) && mentions(node.expression)) {
      const exit = exitOf(node.thenStatement);
      const test = node.expression.getText();
      const whenAbsent = new RegExp(`![(\\s]*${escaped}\\b|\\b${escaped}\\S*\\s*===?\\s*\\w`).test(
        test,
      )
        ? exit
        : exit &&
          ast.isReturnStatement(exit) &&
          exitOf(node.elseStatement ?? (node.parent as ast.Block).statements?.at(-1) ?? node);
      // Drawing nothing without it is no better than throwing.
      const givesUp =
        whenAbsent === exit &&
        !test.includes('&&') &&
        /^return null;?$/.test(exit?.getText() ?? '') &&
        drawsElements(owner);
      isAsserted ||= givesUp || Boolean(whenAbsent && ast.isThrowStatement(whenAbsent));
    }
    if (isCallTo(node, /invariant|assert/i) && mentions(node)) isAsserted = true;
    if (ast.isIdentifier(node) && node.text === name && node.parent !== parent)
      laterUses.add(directUseOf(node));
    return true;
  });
  if (isAsserted) return 'demands';
  return (
    (['tolerates', 'demands', 'returns'] as const).find((ifMissing) => laterUses.has(ifMissing)) ??
    'tolerates'
  );
}

function directUseOf(expression: Node): MissingValueUse | undefined {
  const node = outermost(expression);
  const { parent } = node;
  if (
    ast.isPropertyAccessExpression(parent) ||
    ast.isElementAccessExpression(parent) ||
    ast.isCallExpression(parent)
  ) {
    if (parent.expression !== node) return undefined;
    return parent.questionDotToken ? 'tolerates' : 'demands';
  }
  // As a fallback, the value meets whatever the whole expression meets.
  const isFallback =
    ast.isBinaryExpression(parent) &&
    parent.right === node &&
    /^(\|\||\?\?)$/.test(parent.operatorToken.getText());
  if (isFallback || (ast.isConditionalExpression(parent) && parent.condition !== node))
    return missingValueUseOf(parent);
  if (ast.isVariableDeclaration(parent))
    return ast.isBindingPattern(parent.name) ? 'demands' : undefined;
  if (ast.isReturnStatement(parent) || ast.isArrowFunction(parent)) return 'returns';
  const isTest =
    ast.isIfStatement(parent) ||
    ast.isPrefixUnaryExpression(parent) ||
    (ast.isConditionalExpression(parent) && parent.condition === node) ||
    (ast.isBinaryExpression(parent) && parent.left === node);
  return isTest ? 'tolerates' : undefined;
}
