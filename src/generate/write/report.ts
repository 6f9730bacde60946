import { asSnappifyError, UsageError } from '../../model/errors.ts';
import { type Content, type Standing, standingOf } from '../../model/learned.ts';
import type { Missing } from '../../project/missing.ts';
import type { SyncResult } from '../../store/owned-file.ts';
import type { Collected } from '../collect.ts';
import { saveCases } from '../follow/carry.ts';
import type { Job } from '../job.ts';
import type { OutputFlags } from './output.ts';

/** What became of one source file. With `--json` this is printed, so its fields are public. */
export interface FileReport {
  source: string;
  /** The written file. */
  output?: string;
  /** `empty`: it defines no component. Under `--check`, `created` and `updated` tell what would be. */
  status: SyncResult | 'empty' | 'failed';
  /** Its case file was, or under `--check` would be, rewritten. */
  casesChanged: boolean;
  components: {
    name: string;
    cases: string[];
    interactions?: string[];
    /** Absent until it is tuned, since only a render can tell. */
    standing?: Standing;
    content?: Content;
  }[];
  leftOut: { name: string; reason: string }[];
  notices: string[];
  error?: string;
  /** By component, how long this run took to tune it. */
  seconds?: Record<string, number>;
}

export interface Moved {
  from: string;
  to: string;
}

export interface Report {
  files: FileReport[];
  /** Files whose source is gone. */
  removed: string[];
  /** What was moved or renamed, and took its cases, snapshots and pictures along. */
  moved?: Moved[];
  notices: string[];
  missing: Missing[];
  /** Under `--strict`, the guards that are missing or have decayed, and the leftovers. */
  gaps?: string[];
}

export const isStale = ({ status, casesChanged }: FileReport): boolean =>
  casesChanged || status === 'created' || status === 'updated';

export const exitCodeOf = (
  { files, removed, moved = [], gaps = [] }: Report,
  check = false,
): number =>
  files.some(({ status }) => status === 'failed') ||
  gaps.length > 0 ||
  (check && (removed.length + moved.length > 0 || files.some(isStale)))
    ? 1
    : 0;

/** Runs the work for one file. An error that concerns that file alone goes into its report. */
export async function reportOn(
  source: string,
  work: (report: FileReport) => Promise<void>,
): Promise<FileReport> {
  const report: FileReport = {
    source,
    status: 'empty',
    casesChanged: false,
    components: [],
    leftOut: [],
    notices: [],
  };
  try {
    await work(report);
    return report;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return { ...report, status: 'failed', error: asSnappifyError(error, source).message };
  }
}

/** Fills in what a report says about a file's components, and saves its cases. */
export function record(
  job: Job,
  report: FileReport,
  collected: Collected,
  { check }: OutputFlags,
): void {
  const { suites, leftOut, notices, isStale: casesChanged, caseFile } = collected;
  const components = suites.map(({ component, cases, kept }) => ({
    name: component.name,
    cases: cases.filter(({ isInteraction }) => !isInteraction).map(({ title }) => title),
    ...(kept.tuning?.content && {
      standing: standingOf(kept.tuning.content),
      content: kept.tuning.content,
    }),
    ...(kept.interactions?.length && { interactions: kept.interactions.map(({ title }) => title) }),
  }));
  Object.assign(report, { components, leftOut, notices, casesChanged });
  if (casesChanged && !check) saveCases(job, collected, caseFile);
}
