import type { Node } from 'typescript/ast';
import type { Hint } from '../../model/hint.ts';
import type { Origin } from './origin.ts';

/** One thing that a function shows about a value that came in through its parameters. */
export interface Fact {
  about: Origin;
  hint?: Omit<Hint, 'sameAs' | 'excludes'>;
  sameAs?: Origin;
  excludes?: Origin;
  /** The text of its default value. */
  fallback?: string;
  /** The tag that it is drawn directly inside. */
  host?: string;
  /** The component that it is checked to be an element of. */
  elementOf?: Node;
  /** It only passes through a spread, so the function does not read it. */
  unread?: true;
  /** It goes on in a way that is not followed, so any part of it may be read. */
  escapes?: true;
}

/** A call or an element that receives such values. */
export interface Handoff {
  callee: Node;
  args: (Origin | undefined)[];
  isElement: boolean;
}

export interface Findings {
  facts: Fact[];
  handoffs: Handoff[];
  /** What it gives to its caller. */
  returned?: Origin;
  /** The outermost tags or components that it may return. */
  roots: (string | Node)[];
}
