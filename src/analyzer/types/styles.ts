import type { Type } from 'typescript/sync';
import type { Shape } from '../../model/shape.ts';
import { memoize } from '../scope.ts';
import { isOptional, libraryOf } from './members.ts';
import { globalNameOf } from './well-known.ts';

export const STYLE: Shape = {
  kind: 'object',
  fields: [{ name: 'margin', optional: true, shape: { kind: 'number' } }],
  unlisted: true,
};
const STYLE_NAMES = ['zIndex', 'margin', 'opacity'];

/** CSS properties, React Native styles and the like. Listing their members would take long. */
export const isStyleType = memoize((scope, type: Type): boolean => {
  if (globalNameOf(type) || type.getCallSignatures().length > 0) return false;
  return STYLE_NAMES.every((name) => {
    const symbol = scope.checker.getPropertyOfType(type, name);
    return symbol && isOptional(symbol) && libraryOf(symbol);
  });
});
