import path from 'node:path';
import { count } from '../../model/support/text.ts';
import { INTERACTIONS } from '../../model/titles.ts';
import { readSnapshots, withoutArrows } from '../../store/snapshot-file.ts';
import type { Job } from '../job.ts';
import { samenessNotice } from '../sameness.ts';
import { orphanedFilesOf, snapshotFileOf } from '../snapshot-files.ts';
import type { FileReport } from './report.ts';

const EMPTY = /^\s*(<DocumentFragment \/>|null|)\s*$/;
const ELSEWHERE = /^\s*navigated to /m;

export function storedFor(job: Job, test: string): Map<string, string> {
  const { snapshots = [] } = readSnapshots(path.resolve(job.root, snapshotFileOf(job, test))) ?? {};
  return new Map(Array.from(snapshots, ([name, text]) => [withoutArrows(name), text]));
}

/** Names the components of a file whose stored snapshots check little. */
export function snapshotNotices(job: Job, { output, components, notices }: FileReport): string[] {
  if (output === undefined) return [];
  const stored = storedFor(job, output);
  return components.flatMap(({ name, cases }) => {
    const texts = cases.flatMap((title) => stored.get(withoutArrows(`${name} ${title} 1`)) ?? []);
    const isTold = notices.some((notice) => notice.startsWith(`${name}: its snapshots are all`));
    if (isTold || texts.length < cases.length || texts.length === 0) return [];
    const isEmpty = texts.every((text) => EMPTY.test(text));
    const isAlike = (texts.length > 1 || ELSEWHERE.test(texts[0]!)) && new Set(texts).size === 1;
    return isEmpty || isAlike
      ? `${name}: ${samenessNotice(isEmpty ? 'empty' : 'alike', texts[0]!)}`
      : [];
  });
}

/** The stored snapshots that no written test takes. */
export function unownedSnapshotNotices(job: Job, files: FileReport[]): string[] {
  const inFiles = files.flatMap(({ output, status, components }) => {
    if (output === undefined || status !== 'unchanged' || components.length === 0) return [];
    const titles = components.flatMap(({ name, cases, interactions = [] }) =>
      [...cases, ...interactions.map((title) => `${INTERACTIONS} ${title}`)].map((title) =>
        withoutArrows(`${name} ${title}`),
      ),
    );
    const unowned = [...storedFor(job, output).keys()].filter(
      (name) =>
        !titles.some((title) => name.startsWith(title) && /^:? /.test(name.slice(title.length))),
    );
    return unowned.length === 0
      ? []
      : `${snapshotFileOf(job, output)} holds ${count(unowned.length, 'snapshot')} that no case owns, such as "${unowned[0]}". To remove them: npx --no-install snappify update`;
  });
  const whole = orphanedFilesOf(job).map(({ file }) => orphanNotice(file));
  return [...inFiles, ...whole];
}

export const orphanNotice = (snapshots: string): string =>
  `${snapshots} has no test any more. To remove it: npx --no-install snappify update`;
