import type { ConfigTree } from '../model/config-tree.ts';
import { UsageError } from '../model/errors.ts';
import type { Reference, Value } from '../model/value.ts';
import { suggest } from './suggest.ts';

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
