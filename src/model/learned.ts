import { count, keyText } from './support/text.ts';
import type { Call, Value } from './value.ts';

/** Something that a render showed a component to need. Its values are among each case's data. */
export interface Supply {
  /** Its field among the props has this name, after `DATA`. */
  name: string;
  /** The call of `answer` that gives it, but for the last argument, which is the value. */
  answer: Call;
  /** It is laid over what the providers give, and so stands inside them. */
  isInner?: true;
  /** The component finds it there, and nothing is requested. */
  isState?: true;
}

/** The value of a supply in a case that goes without it. */
export const NOT_SUPPLIED: Value = { kind: 'undefined' };

/** How much of a component's own JSX its kept cases draw. */
export interface Content {
  /** Counts of JSX elements. */
  drawn: number;
  total: number;
  /** Set where its real content is not drawn: the line that no case got to or past. */
  line?: number;
  /** What it asked for there, and did not get. */
  waitsFor?: string;
  /** The entry for `supply` in the config that would answer what it waits for. */
  supply?: string;
}

export type Standing = 'guarded' | 'partly guarded' | 'skipped';

export const standingOf = ({ line }: Content): Standing =>
  line === undefined ? 'guarded' : 'partly guarded';

/** Where a component that is partly guarded stops, and why. */
export const describeGap = (
  file: string,
  name: string,
  { drawn, total, line, waitsFor, supply }: Content,
): string =>
  `${file}:${line}  ${name} draws ${drawn} of its ${count(total, 'tag')}: ${waitsFor}` +
  (supply ? `\n  ${keyText(name)}: { supply: { ${supply} } },` : '');

/** The words by which a notice says that a request gets no data. */
export const LEFT_WAITING = 'so it is left waiting';
