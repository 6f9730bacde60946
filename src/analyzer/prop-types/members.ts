import { UNKNOWN, withAssigned } from './known.ts';
import type { Known, KnownObject, LazyExpression } from './known.ts';

const GLOBAL_ALIAS = /^(?:window|globalThis|global)\.|^React\.(?=PropTypes)|\.default$/;

/** Entries that are being worked out, so that `A.propTypes = { ...A.propTypes }` sees the one before. */
const underway = new Set<unknown>();

function valueOf({ path, get }: LazyExpression): Known {
  underway.add(path.node);
  try {
    return get();
  } finally {
    underway.delete(path.node);
  }
}

export function memberOf(owner: Known, key: string): Known {
  if (key === 'isRequired') return missing(owner, key);
  const assigned = (owner.assigned ?? []).filter(({ keys }) => keys[0] === key);
  const last = assigned.findLast(({ keys, path }) => keys.length === 1 && !underway.has(path.node));
  const deeper = assigned
    .filter(({ keys }) => keys.length > 1)
    .map((assignment) => ({ ...assignment, keys: assignment.keys.slice(1) }));
  return withAssigned(
    last ? valueOf(last) : (ownMember(owner, key) ?? missing(owner, key)),
    deeper,
  );
}

const missing = (owner: Known, key: string): Known => ({ is: 'member', of: owner, key });

function ownMember(owner: Known, key: string): Known | undefined {
  switch (owner.is) {
    case 'object':
      return owner.entries.get(key)?.get();
    case 'list':
      return /^\d+$/.test(key) ? (owner.items[Number(key)] ?? UNKNOWN) : undefined;
    case 'module':
      return owner.exported(key);
    case 'code':
      return owner.parent && memberOf(owner.parent(), key);
    case 'global':
      if (key === 'isRequired') return undefined;
      return { is: 'global', name: `${owner.name}.${key}`.replace(GLOBAL_ALIAS, '') };
    default:
      return undefined;
  }
}

/** An object with all that was later assigned to it, seen through `forbidExtraProps({})` and such. */
export function asObject(known: Known): KnownObject | undefined {
  if (known.is === 'call' && known.args.length === 1) return asObject(known.args[0]!);
  if (known.is !== 'object') return undefined;
  const entries = new Map(known.entries);
  for (const { keys, path } of known.assigned ?? []) {
    entries.set(keys[0]!, { path, get: () => memberOf(known, keys[0]!) });
  }
  return { is: 'object', entries, unread: known.unread };
}

/** Copies the entries of `source` over those of `target`, as a spread does. */
export function spreadInto(target: KnownObject, source: Known, sourceText: string): void {
  const object = asObject(source);
  for (const [key, entry] of object?.entries ?? []) target.entries.set(key, entry);
  if (source.is !== 'primitive') target.unread.push(...(object?.unread ?? [sourceText]));
}

export const keepKeys = (object: KnownObject, keep: (key: string) => boolean): KnownObject => ({
  ...object,
  entries: new Map([...object.entries].filter(([key]) => keep(key))),
});
