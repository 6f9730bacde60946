import path from 'node:path';
import { collect } from '../generate/collect.ts';
import type { Job } from '../generate/job.ts';
import { snapshotFileOf } from '../generate/snapshot-files.ts';
import type { FileReport } from '../generate/write/report.ts';
import { testPathOf } from '../generate/write/test-path.ts';
import { explainFailure, TIMED_OUT } from '../init/explain-failure.ts';
import type { Failure } from '../init/failures.ts';
import { setAside, type Skipped } from '../init/set-aside.ts';
import { exportKeyOf } from '../model/component.ts';
import { isLostTarget } from '../model/lost-target.ts';
import { groupBy } from '../model/support/group-by.ts';
import { type ChangedSnapshot, type OtherFailure, takes } from '../review/changed-snapshots.ts';
import { wholeEdit } from '../review/edits.ts';
import { readCaseFile, writeCaseFile } from '../store/case-file.ts';
import { readSnapshots, writeSnapshots } from '../store/snapshot-file.ts';
import { type Condition, newConditionsOf, withConditions } from '../tune/extend/conditions.ts';
import { markedSources } from '../tune/probe/in-runner-processes.ts';

export interface NewConditions {
  source: string;
  component: string;
  key: string;
  conditions: Condition[];
}

/** The conditions that came after the cases, and that none is known to take both ways. No code is run. */
export function newConditionsIn(job: Job, source: string): NewConditions[] {
  if (!Object.values(readCaseFile(job.root, source) ?? {}).some(({ tuning }) => tuning?.conditions))
    return [];
  const collected = collect(job, source, { check: true });
  const marks = markedSources(job, [source]).get(source)?.marks ?? [];
  return collected.suites
    .map((suite) => ({
      source,
      component: suite.component.name,
      key: exportKeyOf(suite.component),
      conditions: newConditionsOf(suite, collected, marks),
    }))
    .filter(({ conditions }) => conditions.length > 0);
}

export function changeOfConditions(
  job: Job,
  { source, component, key, conditions }: NewConditions,
): ChangedSnapshot {
  const keys = conditions.map((each) => each.key);
  const lines = conditions.map(({ line, text }) => `${source}:${line}  ${text}`);
  const test = testPathOf(job, source);
  return {
    test,
    file: '',
    name: '',
    component,
    edits: [wholeEdit('untested condition', component, [], lines, [source, ...keys].join())],
    onAccept() {
      const stored = readCaseFile(job.root, source) ?? {};
      const kept = stored[key];
      if (kept?.tuning)
        writeCaseFile(job.root, source, {
          ...stored,
          [key]: withConditions(kept, [...(kept.tuning.conditions ?? []), ...keys]),
        });
    },
  };
}

/** The kept cases that can no longer be run. Each stays, and fails, until the user accepts its loss. */
export class LostCases {
  readonly changes: ChangedSnapshot[] = [];
  /** The failures that are no kept case's. */
  readonly others: OtherFailure[] = [];
  private readonly accepted: (Failure & { source: string })[] = [];

  constructor(
    private readonly job: Job,
    failures: OtherFailure[],
    files: FileReport[],
  ) {
    for (const failure of failures) {
      const { test, component = '', case: title = '', message } = failure;
      const file = files.find(({ output, status }) => output === test && status !== 'edited');
      const { cases = [], interactions = [] } =
        (file &&
          collect(job, file.source).suites.find((suite) => suite.component.name === component)
            ?.kept) ??
        {};
      if (
        TIMED_OUT.test(message) ||
        ![...cases, ...interactions].some((entry) => entry.title === title)
      ) {
        this.others.push(failure);
        continue;
      }
      const own = {
        source: file!.source,
        test,
        component,
        title,
        kind: 'render' as const,
        message,
      };
      const { reason } = explainFailure(job.root, own);
      const edit = isLostTarget(message)
        ? wholeEdit(
            'lost snapshot',
            `${component} ${title}`,
            [reason.replace(/^.*?(Unable|Found)/, '$1')],
            [],
            test,
          )
        : wholeEdit('error', component, [], [reason], test + reason);
      this.changes.push({
        test,
        file: '',
        name: title,
        component,
        edits: [edit],
        onAccept: () => this.accepted.push(own),
      });
    }
  }

  /** Takes the accepted ones out, with their snapshots. A component with no case left is to be skipped. */
  drop(): { sources: string[]; skipped: Skipped[] } {
    const { job } = this;
    const bySource = groupBy(this.accepted, ({ source }) => source);
    const skipped = bySource.flatMap((failures) => {
      const [{ source, test }] = failures as [(typeof failures)[number]];
      const aside = setAside(job, source, failures, false).skipped;
      const file = path.resolve(job.root, snapshotFileOf(job, test));
      const stored = readSnapshots(file);
      for (const name of stored?.snapshots.keys() ?? []) {
        const isLost =
          aside.some(({ component }) => name.startsWith(`${component} `)) ||
          failures.some(({ component, title }) => takes({ suite: component, title: title! }, name));
        if (isLost) stored!.snapshots.delete(name);
      }
      if (stored) writeSnapshots(job.root, file, stored);
      return aside;
    });
    return { sources: bySource.map(([first]) => first!.source), skipped };
  }
}
