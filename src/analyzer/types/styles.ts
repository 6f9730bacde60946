import type { Type } from 'typescript/sync';
import type { Shape } from '../../model/shape.ts';
import type { Scope } from '../compiler/scope.ts';
import { confirmedTable, type MemberInfo } from './member-table.ts';

export const STYLE: Shape = {
  kind: 'object',
  fields: [{ name: 'margin', optional: true, shape: { kind: 'number' } }],
  unlisted: true,
};

const holdsStyles = (table: Map<string, MemberInfo>): boolean =>
  ['zIndex', 'margin', 'opacity'].every(
    (name) => table.get(name)?.library && table.get(name)?.optional,
  );

/** CSS properties, React Native styles and the like. */
export const isStyleType = (scope: Scope, type: Type): boolean =>
  type.getCallSignatures().length === 0 && holdsStyles(confirmedTable(scope, type, holdsStyles));
