import type { Job } from '../generate/job.ts';
import type { Report } from '../generate/write/report.ts';
import { testsOf } from '../generate/write/run-tests.ts';
import { snapshotNotices } from '../generate/write/snapshot-notices.ts';
import { distinctFindings, type Finding } from '../model/finding.ts';
import type { Content } from '../model/learned.ts';
import type { Notes } from './notes.ts';
import type { Skipped } from './set-aside.ts';
import { unguardedIn } from './unguarded.ts';

/** With `--json` this is printed, so its fields are public. */
export interface Guarded {
  /** Those that have tests, the partly guarded ones included. */
  components: number;
  partlyGuarded: ({ source: string; component: string } & Content)[];
  cases: number;
  interactions: number;
  testFiles: number;
  /** Files that were changed beyond the plan. */
  edited?: string[];
  /** How long it all took, and the tuning of each component, by `path#Name`. */
  seconds?: { total: number; tuning: Record<string, number> };
  /** In all files that were tuned, also those that got no test. Absent where none was. */
  branches?: { taken: number; total: number };
  skipped: Skipped[];
  findings: Finding[];
  notices: string[];
  /** Tests that were there before and fail, and files that cannot be read. */
  errors: string[];
}

export function summarize(
  job: Job,
  { files, notices }: Report,
  notes: Notes,
  { broken, ran }: { broken: string[]; ran: string[] },
): Guarded {
  const unguarded = unguardedIn(files, ran, broken);
  const guarded = files
    .map((file) => ({
      ...file,
      components: file.components.filter(
        ({ name }) =>
          !unguarded.some(({ source, component }) => source === file.source && component === name),
      ),
    }))
    .filter((file) => testsOf([file]).length > 0 && file.components.length > 0);
  const components = guarded.flatMap((file) => file.components);
  const measured = Object.entries(notes.branches).flatMap(([source, branches]) =>
    branches && files.some((file) => file.source === source)
      ? [guarded.some((file) => file.source === source) ? branches : { ...branches, taken: 0 }]
      : [],
  );
  const sum = (key: 'taken' | 'total'): number =>
    measured.reduce((all, each) => all + each[key], 0);
  const listed = new Set(job.config?.components.map(({ key }) => key));
  const keyOf = ({ source, component }: Skipped | Finding): string => `${source}#${component}`;
  const skipped = [...new Map(notes.skipped.map((entry) => [keyOf(entry), entry])).values()].filter(
    (entry) => listed.has(keyOf(entry)),
  );
  return {
    components: components.length,
    partlyGuarded: guarded.flatMap(({ source, components: own }) =>
      own.flatMap(({ name, content }) =>
        content?.line === undefined ? [] : [{ source, component: name, ...content }],
      ),
    ),
    cases: components.flatMap(({ cases }) => cases).length,
    interactions: components.flatMap(({ interactions = [] }) => interactions).length,
    testFiles: guarded.length,
    branches: measured.length > 0 ? { taken: sum('taken'), total: sum('total') } : undefined,
    skipped: [...skipped, ...unguarded],
    findings: distinctFindings(notes.findings).filter(
      (finding) => !skipped.some((entry) => keyOf(entry) === keyOf(finding)),
    ),
    notices: [
      ...notices,
      ...guarded.flatMap((file) =>
        [...file.notices, ...(notes.tuning[file.source] ?? []), ...snapshotNotices(job, file)].map(
          (notice) => `${file.source}: ${notice}`,
        ),
      ),
    ],
    errors: [
      ...files.flatMap(({ error }) => error ?? []),
      ...broken.map(
        (test) =>
          `${test} was there before, and fails. Its snapshots are left as they are. To see why: npx --no-install snappify review`,
      ),
    ],
  };
}
