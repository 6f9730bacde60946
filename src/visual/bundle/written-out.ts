import { fileCursor } from '../../config/config.ts';
import { entriesOf, valueAt, type Cursor } from '../../config/cursor.ts';
import type { Job } from '../../generate/job.ts';
import { isTagged, type Props, type Value } from '../../model/value.ts';

function literalsAt(cursor: Cursor): Value {
  const { tree, reference } = cursor;
  if (tree.form === 'literal') return tree.value;
  if (tree.form === 'list') {
    return tree.items.map((item, index) => {
      const members = [...(reference.members ?? []), String(index)];
      return literalsAt({ ...cursor, tree: item, reference: { ...reference, members } });
    });
  }
  if (tree.form !== 'object') return valueAt(cursor);
  const entries = [...entriesOf(cursor)].map(([name, entry]) => [name, literalsAt(entry)] as const);
  return { kind: 'object', entries: Object.fromEntries(entries) };
}

/** Props for a person to read: what a config or fixture file spells out, in place of its path. */
export function writtenOut({ flags, reader }: Job, props: Props): Props {
  const shown = (value: Value): Value => {
    if (!isTagged(value) || value.kind !== 'import') return value;
    const file = value.from.slice('./'.length);
    const isConfig =
      /(snappify\.config|\.fixture)\.\w+$/.test(file) || flags.config?.endsWith(file);
    if (!isConfig) return value;
    const tree = reader.ask('config', file)[value.name as 'default' | 'cases'];
    let cursor = tree && fileCursor(file, tree, value.name);
    for (const member of value.members ?? []) {
      cursor = cursor?.tree.form === 'object' ? entriesOf(cursor).get(member) : undefined;
    }
    return cursor ? literalsAt(cursor) : value;
  };
  return Object.fromEntries(Object.entries(props).map(([name, value]) => [name, shown(value)]));
}
