import type { Primitive } from './value.ts';

export type Format =
  'date' | 'url' | 'currency' | 'locale' | 'timeZone' | 'json' | 'numeric' | 'selector';

export type State = 'truthy' | 'falsy' | 'empty' | { value: Primitive };

/** What a component's source shows about one prop, or one part of a prop. */
export interface Hint {
  /** Values that it is compared with, or that lie on each side of a threshold. */
  values?: Primitive[];
  /** Lengths that lie on each side of a threshold. */
  lengths?: number[];
  format?: Format;
  /** The path of another value that this one is matched against. */
  sameAs?: string;
  /** The path of another prop beside which this one makes the component throw. */
  excludes?: string;
  /** The states in which the component returns early. */
  hides?: State[];
  /** The states in which the component throws on purpose. */
  refuses?: State[];
  /** Some condition on it leads to a throw, so unusual values are not safe. */
  guarded?: true;
  /** What it is searched for, as a list or as text. */
  contains?: Primitive[];
  /** What a loosely typed value is used as. */
  usedAs?:
    'array' | 'function' | 'string' | 'number' | 'date' | 'element' | 'tag' | 'container' | 'node';
  /** It is used only as a key into something, so only `values` are safe. */
  closed?: true;
  /** It is passed whole to code that was not read, which may use any part of it. */
  handedOn?: true;
  /** Its first item is used. */
  needsItem?: true;
  /** The component, or a package that it is passed to, throws without it. */
  isRequired?: true;
  /** How many conditions in the source depend on it. */
  conditions?: number;
}

/**
 * By path: the names from the prop down, joined by dots, with `[]` for a list's items and `#` for
 * an item's index or key. Every path that the component reads has an entry.
 */
export type Hints = Record<string, Hint>;

/** The step in a path that stands for a list's items. */
export const ITEM = '[]';

export const hintFor = (hints: Hints, path: string): Hint | undefined =>
  Object.hasOwn(hints, path) ? hints[path] : undefined;
