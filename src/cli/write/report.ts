import type { SyncResult } from '../../store/owned-file.ts';
import type { Missing } from '../project/missing.ts';

/** What became of one source file. With `--json` this is printed, so its fields are public. */
export interface FileReport {
  source: string;
  /** The written file. */
  output?: string;
  /** `empty`: it defines no component. Under `--check`, `created` and `updated` tell what would be. */
  status: SyncResult | 'empty' | 'failed';
  /** Its case file was, or under `--check` would be, rewritten. */
  casesChanged: boolean;
  components: { name: string; cases: string[] }[];
  leftOut: { name: string; reason: string }[];
  notices: string[];
  error?: string;
}

export interface Report {
  files: FileReport[];
  /** Files whose source is gone. */
  removed: string[];
  notices: string[];
  missing: Missing[];
}

export const isStale = ({ status, casesChanged }: FileReport): boolean =>
  casesChanged || status === 'created' || status === 'updated';

export const exitCodeOf = ({ files, removed }: Report, check = false): number =>
  files.some(({ status }) => status === 'failed') ||
  (check && (removed.length > 0 || files.some(isStale)))
    ? 1
    : 0;
