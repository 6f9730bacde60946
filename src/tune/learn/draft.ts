import { ITEM } from '../../model/hint.ts';
import type { Supply } from '../../model/learned.ts';
import type { Primitive, Value } from '../../model/value.ts';

/** The steps into a draft for what a function returns, and for what a promise gives. */
export const RESULT = '()';
export const AWAITED = 'then';

/** What renders have shown of a value, or of a part of one, and what is decided for it. */
export interface Draft {
  /** A moment is a `Date`, and a date is the text of one. */
  use?:
    'list' | 'table' | 'text' | 'number' | 'date' | 'moment' | 'function' | 'promise' | 'component';
  /** By name, or by `ITEM`, `RESULT` or `AWAITED`. */
  parts?: Record<string, Draft>;
  /** A made-up value stands here. Otherwise the real one does, or none. */
  isOn?: boolean;
  /** What stands here unless it is on. Absent inside a made-up value. */
  real?: 'true' | 'false' | 'none' | 'empty' | 'pending' | 'function' | 'some';
  value?: Primitive;
  /** The values that it was compared with. */
  compared?: Primitive[];
  /** A list with no items. */
  isEmpty?: boolean;
  /** A condition depends on it. */
  isTested?: true;
  /** It stood in JSX. */
  isShown?: true;
  /** It must be a text, whatever its name suggests. */
  hasTextMethod?: true;
  /** It was stored as text, and then parsed. */
  isParsed?: true;
  /** The project's code read it, and not only a package's. */
  isOwn?: true;
  /** Only a handler calls it, so its calls are what an interaction is about. */
  isRecorded?: true;
  /** When it was last read, counted in reads. */
  readAt?: number;
}

/** A place that a render looked to for something. */
export interface Asked extends Omit<Supply, 'name'> {
  seam:
    | 'request'
    | 'stored'
    | 'address'
    | 'context'
    | 'store'
    | 'object'
    | 'element'
    | 'call'
    | 'hook'
    | 'component'
    | 'screen'
    | 'variable';
  /** What to name it after. */
  word: string;
  /** It found nothing there: no answer, no item or no provider. */
  isUnmet: boolean;
  /** The component's own file had no part in asking. */
  isFar?: boolean;
  /** The one value that can be given. */
  only?: Value;
  /** An answer here would keep real code from running, so all else is tried first. */
  isLastResort?: boolean;
  /** Only a package knows what its value is like. */
  isForeign?: true;
}

/** Members that tell of trouble or of waiting. They start out absent, and are then tried both ways. */
export const isTrouble = (name: string): boolean =>
  /err|fail|load(?!ed)|pending|fetching|validating|submitting|disabled|delet|hidden|blocked|expired|redirect|^(has_?)?(next|more)|cursor/i.test(
    name,
  );

export const partsIn = ({ parts = {} }: Draft): [string, Draft][] => Object.entries(parts);

export const hasMembers = (draft: Draft): boolean =>
  partsIn(draft).some(([name]) => ![ITEM, RESULT, AWAITED].includes(name));

/** Every part that can matter, with the path to it. `isMadeUp` tells that what holds it is on. */
export function* draftsWithin(
  draft: Draft,
  path: string[] = [],
  isMadeUp = false,
): Generator<{ draft: Draft; path: string[]; isMadeUp: boolean }> {
  yield { draft, path, isMadeUp };
  if ((isMadeUp && !draft.isOn) || draft.isEmpty) return;
  for (const [name, part] of partsIn(draft))
    yield* draftsWithin(part, [...path, name], Boolean(draft.isOn));
}

/** `draft` with the parts too that only `richer` has. */
export function withPartsOf(draft: Draft, richer: Draft | undefined): Draft {
  if (!richer?.parts || !draft.isOn !== !richer.isOn) return draft;
  const own = partsIn(draft).map(([name, part]) => [name, withPartsOf(part, richer.parts![name])]);
  return { ...draft, parts: { ...richer.parts, ...(Object.fromEntries(own) as Draft['parts']) } };
}
