// What Snappify's reporters, inside a runner's process, are told and tell.

import fs from 'node:fs';

/** The variable that names the JSON file of a run's `Orders`. */
export const ORDERS = 'SNAPPIFY_ORDERS';

/** `compare` writes nothing. `add` also stores the snapshots that are missing. Neither changes one. */
export type SnapshotMode = 'compare' | 'add';

export interface Orders {
  mode: SnapshotMode;
  /** Absolute. */
  files: string[];
  /** The file that takes one `Line` after another. */
  report: string;
}

/** A snapshot that differs from the stored one, or is not stored. */
export interface Mismatch {
  name: string;
  actual: string;
}

/** One test file, in the layout of Jest's `--json`. */
export interface Reported {
  name: string;
  status: string;
  message?: string;
  assertionResults: {
    ancestorTitles: string[];
    title: string;
    status: string;
    failureMessages?: string[];
    mismatches?: Mismatch[];
  }[];
}

export interface Line {
  started?: string;
  ended?: string;
  reported?: Reported;
  /** An error outside any test. */
  stray?: { file?: string; message: string };
}

export const readOrders = (): Orders =>
  JSON.parse(fs.readFileSync(process.env[ORDERS]!, 'utf8')) as Orders;

export const tell = ({ report }: Orders, line: Line): void =>
  fs.appendFileSync(report, `${JSON.stringify(line)}\n`);
