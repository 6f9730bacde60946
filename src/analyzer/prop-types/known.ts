import type { NodePath } from 'react-docgen';
import type { Primitive } from '../../model/value.ts';

/** An expression that is worked out only when asked for, since most never are. */
export interface LazyExpression {
  path: NodePath;
  get: () => Known;
}

/** `Card.Header.propTypes = ...`, as seen from `Card`. */
export interface Assignment extends LazyExpression {
  keys: string[];
}

export interface KnownObject {
  is: 'object';
  entries: Map<string, LazyExpression>;
  /** The source text of spreads and keys that could not be worked out. */
  unread: string[];
}

type Form =
  | { is: 'primitive'; value: Primitive | undefined }
  | { is: 'list'; items: Known[] }
  | KnownObject
  /** A function or a class. */
  | { is: 'code'; path: NodePath; parent?: () => Known }
  /** A global, or a library that is known by name: `Date`, `PropTypes.string`. */
  | { is: 'global'; name: string }
  | { is: 'module'; exported: (name: string) => Known }
  | { is: 'call'; callee: Known; args: Known[] }
  /** A member that the source does not define, such as `isRequired`. */
  | { is: 'member'; of: Known; key: string }
  | { is: 'unknown' };

/** What can be told about an expression's value without running it. */
export type Known = Form & {
  /** The constants that hold it, outermost first. */
  names?: string[];
  /** In source order. */
  assigned?: Assignment[];
};

export const UNKNOWN: Known = { is: 'unknown' };

export const named = (known: Known, ...names: string[]): Known => ({
  ...known,
  names: [...new Set([...names, ...(known.names ?? [])])],
});

export const withAssigned = (known: Known, assigned: Assignment[]): Known =>
  assigned.length === 0 ? known : { ...known, assigned: [...(known.assigned ?? []), ...assigned] };

export const keyFrom = (known: Known): string | undefined =>
  known.is === 'primitive' ? String(known.value) : undefined;

/** The name that a function is called by: `omit` for `omit` and `_.omit`. */
export const calledName = (callee: Known): string | undefined =>
  callee.is === 'global'
    ? callee.name.split('.').at(-1)
    : callee.is === 'member'
      ? callee.key
      : callee.names?.[0];
