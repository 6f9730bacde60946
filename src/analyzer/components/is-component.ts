import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { TypeFlags, type Type } from 'typescript/sync';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import { drawsElements, implementationOf } from '../syntax/implementation.ts';
import { fileOf, isCapitalized, lastName, nameOf } from '../syntax/nodes.ts';
import { memberTable } from '../types/member-table.ts';
import { tagSignatureOf, type TagSignature } from './signature.ts';

/** The signature of a definition that is a component. Its syntax decides where its type cannot. */
export function signatureAsComponent(
  scope: Scope,
  definition: Node,
  type: Type,
  name: string,
): TagSignature | undefined {
  if (lastName(valueOf(definition)) === 'Provider' || /^use[A-Z]/.test(name)) return undefined;
  const implementation = implementationOf(scope, definition);
  const draws = implementation !== undefined && drawsElements(implementation);
  const signature = tagSignatureOf(scope, type);
  if (signature?.returns === 'elements') return signature;
  if (signature?.returns === 'unknown')
    return draws || (isCapitalized(name) && mentionsChildren(implementation))
      ? signature
      : undefined;
  if (signature) {
    const takesProps =
      signature.props !== undefined || /\buse[A-Z]|\bnull\b/.test(definition.getText());
    return isCapitalized(name) && takesProps && !fileOf(definition).endsWith('.ts')
      ? signature
      : undefined;
  }
  if (!implementation) return undefined;
  // React's types, or a wrapper's, are not installed.
  if (ast.isClassLikeDeclaration(implementation)) {
    const renders = implementation.members.some((member) => nameOf(member) === 'render');
    const isUntyped = !memberTable(scope, scope.checker.getTypeAtLocation(implementation)).has(
      'setState',
    );
    return renders &&
      implementation.heritageClauses &&
      isUntyped &&
      (draws || mentionsChildren(implementation))
      ? { isClass: true, returns: 'unknown' }
      : undefined;
  }
  if (!(type.flags & TypeFlags.Any) || !draws) return undefined;
  const [parameter] = implementation.parameters;
  return {
    props: parameter && scope.checker.getTypeAtLocation(parameter),
    isClass: false,
    returns: 'unknown',
  };
}

const mentionsChildren = (node: Node | undefined): boolean =>
  node?.getText().includes('children') ?? false;
