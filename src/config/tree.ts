import { closest, distance } from 'fastest-levenshtein';
import type { ConfigTree } from '../model/config-tree.ts';
import { UsageError } from '../model/errors.ts';
import type { Reference, Value } from '../model/value.ts';
import { isFactory } from './types.ts';

/** A place in a config: its tree, how a test reaches its value, and what to call it in an error. */
export interface Cursor {
  tree: ConfigTree;
  reference: Reference;
  /** The file, or the call, that holds it. */
  where: string;
}

export function refuse({ tree, where }: Cursor, cause: string, remedy: string): never {
  throw new UsageError({ file: where, line: tree.line, column: tree.column, cause, remedy });
}

export const labelOf = ({ reference }: Cursor): string =>
  reference.members?.length ? `"${reference.members.join('.')}"` : 'The config';

/** "Did you mean ...?" where a known name is close, or else the known names. */
export function suggest(name: string, known: readonly string[]): string {
  const nearest = known.length > 0 ? closest(name, known) : '';
  const isClose =
    distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, name.length / 3) ||
    nearest.startsWith(name);
  return isClose && nearest ? `Did you mean "${nearest}"?` : `Use one of: ${known.join(', ')}.`;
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
  return new Map(
    Object.entries(tree.entries).map(([name, entry]) => {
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
  if (tree.form === 'list') return tree.items.map((item) => dataAt({ ...cursor, tree: item }));
  if (tree.form === 'object')
    return Object.fromEntries([...entriesOf(cursor)].map(([name, entry]) => [name, dataAt(entry)]));
  return refuse(
    cursor,
    `${labelOf(cursor)} must be a literal.`,
    'Settings are read without running the file: write the value out.',
  );
}

const MAX_DEPTH = 7;

/** The tree of options that a test passes at run time. */
export function treeOf(value: unknown, provides: string[], depth = 0): ConfigTree {
  if (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'number' ||
    typeof value === 'boolean'
  )
    return { form: 'literal', value };
  if (isFactory(value)) return { form: 'factory' };
  if (typeof value !== 'object' || depth > MAX_DEPTH || '$$typeof' in value)
    return { form: 'code', provides };
  if (Array.isArray(value))
    return { form: 'list', items: value.map((item) => treeOf(item, provides, depth + 1)) };
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return { form: 'code' };
  const given = Object.entries(value).filter(([, entry]) => entry !== undefined || depth > 0);
  return {
    form: 'object',
    entries: Object.fromEntries(
      given.map(([name, entry]) => [name, treeOf(entry, provides, depth + 1)]),
    ),
  };
}
