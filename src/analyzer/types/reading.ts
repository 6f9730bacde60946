import type { Node } from 'typescript/ast';
import type { Type } from 'typescript/sync';
import type { Definitions, Shape } from '../../model/shape.ts';
import type { Scope } from '../compiler/scope.ts';

/** The state of reading one prop. */
export interface Reading {
  scope: Scope;
  /** The dotted paths below the prop that the component reads. */
  pathsRead: string[];
  /** For data that is handed on: the names that the code which it may reach has in it. */
  namesUsed?: Set<string>;
  /** The package that the component comes from, whose members count as its own. */
  home?: string;
  definitions: Definitions;
  /** What the user should know, such as a type that did not resolve. */
  notices: Set<string>;
  /** Type parameters that `keyof` is applied to. */
  keyed: Set<Type>;
  /** How deep objects are read in full. */
  maxDepth: number;
  /** How many more types the prop may take. */
  budget: number;
  /** How far below zero the budget may go before reading stops. */
  overdraft: number;
  read: (type: Type, place: Place) => Shape;
}

/** Where in the props a type stands. */
export interface Place {
  path: string[];
  /** The object types around it, each with the id under which a link finds it. */
  around: { type: Type; id: string; linked?: true }[];
  /** The type as the source writes it there. */
  written?: Node;
  /** The names that the source calls the type there. */
  aliases?: string[];
}

export const below = (place: Place, step: string, written?: Node): Place => ({
  path: [...place.path, step],
  around: place.around,
  written,
});

/** The names of the members that the component reads from the value at a path. */
export function namesReadAt({ pathsRead }: Reading, path: string[]): string[] {
  const prefix = `${path.join('.')}.`;
  const names = pathsRead.flatMap((each) =>
    each.startsWith(prefix) ? each.slice(prefix.length).split('.', 1) : [],
  );
  return [...new Set(names)].filter((name) => /^[\w$]+$/.test(name));
}

export const isRead = (reading: Reading, path: string[]): boolean =>
  reading.pathsRead.length > 0 && reading.pathsRead.includes(path.join('.'));
