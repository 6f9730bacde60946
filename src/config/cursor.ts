import { closest, distance } from 'fastest-levenshtein';
import type { ConfigTree } from '../model/config-tree.ts';
import { UsageError } from '../model/errors.ts';
import type { Primitive, Reference, Value } from '../model/value.ts';
import { isFactory } from './types.ts';

/** A place in a config: its tree, how a test reaches its value, and what to call it in an error. */
export interface Cursor {
  tree: ConfigTree;
  reference: Reference;
  /** The file, or the call, that holds it. */
  where: string;
}

export function refuse({ tree, where }: Cursor, cause: string, remedy: string): never {
  throw new UsageError({
    file: tree.file ?? where,
    line: tree.line,
    column: tree.column,
    cause,
    remedy,
  });
}

export const placeOf = ({ tree, where }: Cursor): string =>
  [tree.file ?? where, tree.line, tree.column].filter((part) => part !== undefined).join(':');

export const labelOf = ({ reference }: Cursor): string =>
  reference.members?.length ? `"${reference.members.join('.')}"` : 'The config';

/** "Did you mean ...?" where a known name is close, or else the known names. */
export function suggest(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  return nearest ? `Did you mean "${nearest}"?` : `Use one of: ${known.join(', ')}.`;
}

export function nearestName(name: string, known: readonly string[]): string | undefined {
  const nearest = known.length > 0 ? closest(name, known) : '';
  const isClose =
    distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, name.length / 3) ||
    nearest.startsWith(name);
  return isClose && nearest ? nearest : undefined;
}

export function entriesOf(
  cursor: Cursor | undefined,
  known?: readonly string[],
): Map<string, Cursor> {
  if (!cursor) return new Map();
  const { tree, reference } = cursor;
  if (tree.form !== 'object') {
    const remedy =
      tree.form === 'code'
        ? 'Its keys are read without running it: write it as an object literal.'
        : 'Write it as { name: value }.';
    refuse(cursor, `${labelOf(cursor)} must be an object.`, remedy);
  }
  if (tree.unread) {
    refuse(
      { ...cursor, tree: tree.unread },
      `${labelOf(cursor)} has keys that cannot be read without running it.`,
      'Write them out, or spread a constant that is an object literal.',
    );
  }
  // An option that is undefined is absent, while a prop may well be set to undefined.
  const given = Object.entries(tree.entries).filter(
    ([, { form }]) => !known || form !== 'undefined',
  );
  return new Map(
    given.map(([name, entry]) => {
      const inner: Cursor = {
        ...cursor,
        tree: entry,
        reference: { ...reference, members: [...(reference.members ?? []), name] },
      };
      if (known && !known.includes(name))
        refuse(inner, `Unknown key ${labelOf(inner)}.`, suggest(name, known));
      return [name, inner];
    }),
  );
}

export const valueAt = ({ tree, reference }: Cursor): Value =>
  tree.form === 'factory' ? { kind: 'call', callee: reference, args: [] } : reference;

/** The plain data of a setting, which must be written out. */
export function dataAt(cursor: Cursor): unknown {
  const { tree } = cursor;
  if (tree.form === 'literal') return tree.value;
  if (tree.form === 'undefined') return undefined;
  if (tree.form === 'list') return tree.items.map((item) => dataAt({ ...cursor, tree: item }));
  if (tree.form === 'object')
    return Object.fromEntries([...entriesOf(cursor)].map(([name, entry]) => [name, dataAt(entry)]));
  return refuse(
    cursor,
    `${labelOf(cursor)} must be a literal.`,
    'Settings are read without running the file: write the value out.',
  );
}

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
  if (!isPlainObject(value)) {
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

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || '$$typeof' in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
