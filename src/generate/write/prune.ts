import fs from 'node:fs';
import path from 'node:path';
import { SnappifyError } from '../../model/errors.ts';
import { isProviderModule } from '../../model/file-kinds.ts';
import { relativeTo } from '../../model/support/paths.ts';
import { caseFilePath, listCaseFiles, writeCaseFile } from '../../store/case-file.ts';
import { findOwnedFiles } from '../../store/owned-file.ts';
import { removeFile } from '../../store/write-file.ts';
import type { Job } from '../job.ts';
import { snapshotFileOf } from '../snapshot-files.ts';
import type { OutputFlags } from './output.ts';
import { unusedProviderModules } from './provider-modules.ts';
import { isStale, type FileReport, type Moved } from './report.ts';
import { orphanNotice } from './snapshot-notices.ts';

/** Removes the untouched tests, and the case files, of sources that are gone. */
export function prune(
  job: Job,
  files: FileReport[],
  moved: Moved[],
  { check, watch, touched }: OutputFlags,
): { removed: string[]; notices: string[] } {
  const { root, settings } = job;
  const removed: string[] = [];
  const notices: string[] = [];
  const folder = path.resolve(root, settings.testsRoot);
  const emptied = new Set(
    files.filter(({ status }) => status === 'empty').map(({ source }) => source),
  );
  const isGone = (source: string): boolean => !fs.existsSync(path.resolve(root, source));
  const remove = (file: string, action: () => void): void => {
    try {
      if (!check) action();
      removed.push(file);
    } catch (error) {
      if (!(error instanceof SnappifyError)) throw error;
      notices.push(error.message);
    }
  };

  const current = files.flatMap(({ output }) => (output ? [path.resolve(root, output)] : []));
  for (const owned of findOwnedFiles(folder, new Set(current))) {
    const file = relativeTo(root, owned.path);
    // A package below the tests root names its sources from its own root.
    if (
      (!isGone(owned.source) && !emptied.has(owned.source)) ||
      /\.stories\.[jt]sx?$/.test(file) ||
      isProviderModule(file) ||
      isInOtherPackage(root, owned.path)
    )
      continue;
    if (owned.state === 'edited') {
      notices.push(
        `${file} is kept because it was edited, though ${owned.source} no longer has a component to test.`,
      );
      continue;
    }
    remove(file, () => removeFile(folder, owned.path));
    const snapshots = snapshotFileOf(job, file);
    if (!isGone(snapshots)) notices.push(orphanNotice(snapshots));
  }
  // Tests that came from another tests root have left their providers there.
  const searched = moved.some(({ from }) => !from.includes('#')) ? '.' : settings.testsRoot;
  const isSettled =
    !check &&
    (touched !== undefined || removed.length + moved.length + files.filter(isStale).length > 0);
  for (const file of isSettled ? unusedProviderModules(job, searched) : [])
    remove(file, () => removeFile(root, path.resolve(root, file)));
  // A source may be gone for a moment only, and its cases could not be brought back.
  for (const source of watch ? [] : listCaseFiles(root).filter(isGone))
    remove(caseFilePath(source), () => writeCaseFile(root, source, {}));
  return { removed, notices };
}

export function isInOtherPackage(root: string, file: string): boolean {
  const folder = path.dirname(file);
  return (
    folder.startsWith(root + path.sep) &&
    (fs.existsSync(path.join(folder, 'package.json')) || isInOtherPackage(root, folder))
  );
}
