import type { Type } from 'typescript/sync';
import type { Shape } from '../../model/shape.ts';
import { memoize } from '../memoize.ts';
import { memberTable } from './member-table.ts';

export const STYLE: Shape = {
  kind: 'object',
  fields: [{ name: 'margin', optional: true, shape: { kind: 'number' } }],
  unlisted: true,
};

/** CSS properties, React Native styles and the like. Most types are ruled out without being listed. */
export const isStyleType = memoize((scope, type: Type): boolean => {
  if (type.getCallSignatures().length > 0) return false;
  if (!['zIndex', 'margin'].every((name) => scope.checker.getPropertyOfType(type, name)))
    return false;
  const table = memberTable(scope, type);
  return ['zIndex', 'margin', 'opacity'].every(
    (name) => table.get(name)?.library && table.get(name)?.optional,
  );
});
