import path from 'node:path';
import { isFile, relativeTo } from '../../model/support/paths.ts';
import { count } from '../../model/support/text.ts';
import { INTERACTIONS } from '../../model/titles.ts';
import { PICTURES_FOLDER } from '../../store/baseline-name.ts';
import { filesBelow } from '../../store/files-below.ts';
import { readSnapshots, snapshotPathOf, withoutArrows } from '../../store/snapshot-file.ts';
import type { Job } from '../job.ts';
import { samenessNotice } from '../sameness.ts';
import type { FileReport } from './report.ts';

const EMPTY = /^\s*(<DocumentFragment \/>|null|)\s*$/;
const ELSEWHERE = /^\s*navigated to /m;

function storedFor(root: string, test: string): Map<string, string> {
  const { snapshots = [] } = readSnapshots(path.resolve(root, snapshotPathOf(test))) ?? {};
  return new Map(Array.from(snapshots, ([name, text]) => [withoutArrows(name), text]));
}

/** Names the components of a file whose stored snapshots check little. */
export function snapshotNotices(
  root: string,
  { output, components, notices }: FileReport,
): string[] {
  if (output === undefined) return [];
  const stored = storedFor(root, output);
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

/** The snapshot files in the tests root whose test is gone, as absolute paths. */
export const orphanedFilesOf = ({ root, settings }: Job): string[] =>
  filesBelow(path.resolve(root, settings.testsRoot), ['node_modules', '.git', PICTURES_FOLDER])
    .filter((file) => /[\\/]__snapshots__[\\/][^\\/]+\.[jt]sx\.snap$/.test(file))
    .filter((file) => !isFile(path.join(file, '../..', path.basename(file, '.snap'))));

/** The stored snapshots that no written test takes. */
export function unownedSnapshotNotices(job: Job, files: FileReport[]): string[] {
  const { root } = job;
  const inFiles = files.flatMap(({ output, status, components }) => {
    if (output === undefined || status !== 'unchanged' || components.length === 0) return [];
    const titles = components.flatMap(({ name, cases, interactions = [] }) =>
      [...cases, ...interactions.map((title) => `${INTERACTIONS} ${title}`)].map((title) =>
        withoutArrows(`${name} ${title}`),
      ),
    );
    const unowned = [...storedFor(root, output).keys()].filter(
      (name) =>
        !titles.some((title) => name.startsWith(title) && /^:? /.test(name.slice(title.length))),
    );
    return unowned.length === 0
      ? []
      : `${snapshotPathOf(output)} holds ${count(unowned.length, 'snapshot')} that no case owns, such as "${unowned[0]}". To remove them: npx --no-install snappify update`;
  });
  const whole = orphanedFilesOf(job).map((file) => orphanNotice(relativeTo(root, file)));
  return [...inFiles, ...whole];
}

export const orphanNotice = (snapshots: string): string =>
  `${snapshots} has no test any more. It is the runner's file, so it is left for you to delete.`;
