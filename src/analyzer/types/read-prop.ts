import type { Type } from 'typescript/sync';
import type { Definitions, Field } from '../../model/shape.ts';
import { memoize } from '../memoize.ts';
import { fileOf } from '../syntax/nodes.ts';
import type { Member } from './read-members.ts';
import { readField } from './read-object.ts';
import { readShape } from './read-shape.ts';
import type { Reading } from './reading.ts';

/** All that the shape of a prop depends on. */
interface Request extends Pick<Reading, 'home' | 'pathsRead'> {
  member: Member;
  keyed: Type[];
}

export interface PropRead extends Pick<Reading, 'notices' | 'keyed'> {
  field?: Field;
  definitions: Definitions;
}

const TYPES_PER_PROP = 500;
const DEPTHS = [8, 4, 3, 2, 1];

const identityOf = ({ member, home, pathsRead, keyed }: Request): string =>
  JSON.stringify([
    member.name,
    member.optional,
    member.type.id,
    member.written && [fileOf(member.written), member.written.pos],
    home,
    pathsRead,
    keyed.map(({ id }) => id),
  ]);

/**
 * Reads a prop as deeply as its budget allows, whatever its neighbours took. Components that
 * inherit the same prop, and use it alike, share one shape.
 */
export const readProp = memoize((scope, { member, home, pathsRead, keyed }: Request): PropRead => {
  const reading: Reading = {
    scope,
    pathsRead,
    home,
    definitions: {},
    notices: new Set(),
    keyed: new Set(keyed),
    maxDepth: 0,
    budget: 0,
    read: (type, place) => readShape(reading, type, place),
  };
  let field: Field | undefined;
  for (const maxDepth of DEPTHS) {
    Object.assign(reading, { maxDepth, budget: TYPES_PER_PROP, definitions: {} });
    field = readField(reading, member, { path: [], around: [] });
    if (reading.budget >= 0) break;
  }
  return {
    field,
    definitions: reading.definitions,
    notices: reading.notices,
    keyed: reading.keyed,
  };
}, identityOf);
