import type { Finding } from '../model/finding.ts';
import type { Group } from '../review/groups.ts';
import type { Result } from '../visual/results.ts';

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
  /** Calls of the platform or of a package that only one side makes, and that no output tells. */
  calls: { file: string; line: number; call: string; isRemoved: boolean }[];
  /** The likely bugs that came with the change. */
  findings: Finding[];
  /** With `--pictures`. The paths of the images are from the report's folder. */
  pictures?: {
    report: string;
    same: number;
    changed: (Place & Pick<Result, 'title' | 'variant' | 'images'> & { change: string })[];
  };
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

export const hasDifference = (diff: Diff): boolean =>
  [
    diff.groups,
    diff.added,
    diff.removed,
    diff.newStates,
    diff.calls,
    diff.unknown,
    diff.pictures?.changed ?? [],
  ].some(({ length }) => length > 0);
