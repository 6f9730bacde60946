import type { Type } from 'typescript/sync';
import type { Definitions, Field } from '../../model/shape.ts';
import { memoize } from '../compiler/memoize.ts';
import { fileOf } from '../syntax/nodes.ts';
import type { Member } from './read-members.ts';
import { readField } from './read-object.ts';
import { readShape } from './read-shape.ts';
import type { Reading } from './reading.ts';

/** All that the shape of a prop depends on. */
interface Request extends Pick<Reading, 'home' | 'pathsRead' | 'namesUsed'> {
  member: Member;
  keyed: Type[];
  /** The component is past its budget, so only what it reads is followed. */
  isShallow: boolean;
}

export interface PropRead extends Pick<Reading, 'notices' | 'keyed'> {
  field?: Field;
  definitions: Definitions;
  /** How many types it took. */
  cost: number;
}

const TYPES_PER_PROP = 500;
const DEPTHS = [8, 4, 3, 2, 1];
const LAST_OVERDRAFT = -2000;

const identityOf = ({ member, home, pathsRead, namesUsed, keyed, isShallow }: Request): string =>
  JSON.stringify([
    member.name,
    member.optional,
    member.type.id,
    member.written && [fileOf(member.written), member.written.pos],
    home,
    pathsRead,
    namesUsed && [...namesUsed],
    isShallow,
    keyed.map(({ id }) => id),
  ]);

/**
 * Reads a prop as deeply as its budget allows, whatever its neighbours took. Components that
 * inherit the same prop, and use it alike, share one shape.
 */
export const readProp = memoize(
  (scope, { member, home, pathsRead, namesUsed, keyed, isShallow }: Request): PropRead => {
    const reading: Reading = {
      scope,
      pathsRead,
      namesUsed,
      home,
      definitions: {},
      notices: new Set(),
      keyed: new Set(keyed),
      maxDepth: 0,
      budget: 0,
      overdraft: 0,
      read: (type, place) => readShape(reading, type, place),
    };
    let field: Field | undefined;
    let cost = 0;
    const depths = isShallow ? [0] : DEPTHS;
    for (const maxDepth of depths) {
      // An attempt that runs over is thrown away, so only the last one is worth finishing.
      const overdraft = maxDepth === depths.at(-1) ? LAST_OVERDRAFT : 0;
      Object.assign(reading, { maxDepth, budget: TYPES_PER_PROP, overdraft, definitions: {} });
      field = readField(reading, member, { path: [], around: [] });
      cost += TYPES_PER_PROP - reading.budget;
      if (reading.budget >= 0) break;
    }
    return {
      field,
      cost,
      definitions: reading.definitions,
      notices: reading.notices,
      keyed: reading.keyed,
    };
  },
  identityOf,
);
