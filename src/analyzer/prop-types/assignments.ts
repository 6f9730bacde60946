import type { NodePath } from 'react-docgen';

export type Binding = NonNullable<ReturnType<NodePath['scope']['getBinding']>>;

export interface StoredBelow {
  keys: string[];
  path: NodePath;
}

/** The name of a property or member, where it is written out. */
export function writtenKey(key: NodePath, computed: boolean | undefined): string | undefined {
  if (key.isIdentifier()) return computed ? undefined : key.node.name;
  return key.isStringLiteral() || key.isNumericLiteral() ? String(key.node.value) : undefined;
}

/** What is stored below a variable, by `A.b.c = value` or `Object.assign(A, { b })`. */
export const writtenTo = (references: NodePath[]): StoredBelow[] =>
  references.flatMap((reference) => writtenBelow(reference, []));

function writtenBelow(target: NodePath, keys: string[]): StoredBelow[] {
  const parent = target.parentPath;
  if (parent?.isMemberExpression() && target.key === 'object') {
    const key = writtenKey(parent.get('property'), parent.node.computed);
    return key === undefined ? [] : writtenBelow(parent, [...keys, key]);
  }
  if (parent?.isAssignmentExpression({ operator: '=' }) && target.key === 'left') {
    return [{ keys, path: parent.get('right') }];
  }
  const isAssignedTo =
    parent?.isCallExpression() &&
    target.key === 0 &&
    parent.get('callee').matchesPattern('Object.assign');
  if (!isAssignedTo) return [];
  return (parent.get('arguments') as NodePath[])
    .flatMap((source) => (source.isObjectExpression() ? source.get('properties') : []))
    .flatMap((property) => {
      if (!property.isObjectProperty()) return [];
      const key = writtenKey(property.get('key'), property.node.computed);
      return key === undefined ? [] : [{ keys: [...keys, key], path: property.get('value') }];
    });
}

/** A class's static fields and getters. */
export function staticsOf(definition: NodePath): StoredBelow[] {
  if (!definition.isClass()) return [];
  return definition
    .get('body')
    .get('body')
    .flatMap((member): StoredBelow[] => {
      const isField = member.isClassProperty({ static: true });
      if (!isField && !member.isClassMethod({ static: true, kind: 'get' })) return [];
      const path = isField ? (member.get('value') as NodePath) : returnedBy(member);
      const key = writtenKey(member.get('key') as NodePath, false);
      return key !== undefined && path?.node ? [{ keys: [key], path }] : [];
    });
}

/** The expression that a function returns, where it only declares variables before that. */
export function returnedBy(definition: NodePath): NodePath | undefined {
  if (!definition.isFunction()) return undefined;
  const body = definition.get('body') as NodePath;
  if (!body.isBlockStatement()) return body;
  const statement = body.get('body').find((candidate) => !candidate.isVariableDeclaration());
  const result = statement?.isReturnStatement() ? statement.get('argument') : undefined;
  return result?.hasNode() ? result : undefined;
}
