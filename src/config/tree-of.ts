import type { ConfigTree } from '../model/config-tree.ts';
import { isPlain } from '../model/support/objects.ts';
import type { Primitive } from '../model/value.ts';
import { isFactory } from './types.ts';

/** The tree of options that a test passes at run time. It grows as it is read, so values may be cyclic. */
export function treeOf(
  value: unknown,
  provides: (path: string) => string[],
  path: string[] = [],
): ConfigTree {
  if (value === undefined) return { form: 'undefined' };
  if (value === null || /^(string|number|boolean)$/.test(typeof value))
    return { form: 'literal', value: value as Primitive };
  if (isFactory(value)) return { form: 'factory' };
  if (Array.isArray(value)) {
    return {
      form: 'list',
      get items() {
        return value.map((item) => treeOf(item, provides));
      },
    };
  }
  if (typeof value !== 'object' || '$$typeof' in value || !isPlain(value)) {
    return {
      form: 'code',
      get provides() {
        return provides(path.join('.'));
      },
    };
  }
  return {
    form: 'object',
    get entries() {
      const entries = Object.entries(value);
      return Object.fromEntries(
        entries.map(([name, entry]) => [name, treeOf(entry, provides, [...path, name])]),
      );
    },
  };
}
