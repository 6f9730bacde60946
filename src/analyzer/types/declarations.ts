import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import type { Signature, Type } from 'typescript/sync';
import { memoize } from '../scope.ts';
import { nameOf } from '../syntax/nodes.ts';

export const typeOfDefinition = memoize((scope, definition: Node): Type => {
  const { checker } = scope;
  const isDeclared = ast.isFunctionDeclaration(definition) || ast.isClassDeclaration(definition);
  const symbol = isDeclared ? checker.getSymbolOfNode(definition) : undefined;
  if (symbol) return checker.getTypeOfSymbol(symbol);
  const isBinding = ast.isVariableDeclaration(definition) || ast.isBindingElement(definition);
  return checker.getTypeAtLocation((isBinding && definition.name) || definition);
});

/** The parameters that a call must give. */
export function requiredParameters(signature: Signature): ast.ParameterDeclaration[] {
  const declaration = signature.declaration?.resolve() as
    { parameters?: readonly ast.ParameterDeclaration[] } | undefined;
  return (declaration?.parameters ?? []).filter(
    (parameter) =>
      !parameter.questionToken &&
      !parameter.initializer &&
      !parameter.dotDotDotToken &&
      nameOf(parameter) !== 'this',
  );
}
