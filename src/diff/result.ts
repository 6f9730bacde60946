import type { Group } from '../review/groups.ts';

/** With `--json` this is printed, so its fields are public. */
export interface Diff {
  base: { ref: string; commit: string };
  /** How many components were drawn on both sides. */
  compared: number;
  /** As in a review. A component's `test` is its source. */
  groups: (Group & { line?: number })[];
  added: Place[];
  removed: Place[];
  moved: { from: Place; to: Place }[];
  newStates: (Place & { titles: string[] })[];
  /** What could not be compared, and so may have changed. */
  unknown: (Place & { reason: string })[];
  /** The changed lines that no case reached. */
  unreached: { file: string; lines: number[] }[];
  notices: string[];
}

export interface Place {
  source: string;
  component?: string;
}

export const hasDifference = ({ groups, added, removed, newStates, unknown }: Diff): boolean =>
  [groups, added, removed, newStates, unknown].some(({ length }) => length > 0);
