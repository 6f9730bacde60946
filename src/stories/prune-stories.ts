import fs from 'node:fs';
import path from 'node:path';
import type { FileReport } from '../generate/write/report.ts';
import { inspect } from '../store/ownership.ts';
import { readText } from '../store/read-text.ts';
import { removeFile } from '../store/write-file.ts';
import { projectFiles } from './project-files.ts';

/** Removes the untouched stories whose source, or whose component, is gone. */
export function pruneStories(
  root: string,
  files: FileReport[],
  check = false,
): { removed: string[]; notices: string[] } {
  const removed: string[] = [];
  const notices: string[] = [];
  for (const file of projectFiles(root, '**/*.stories.{tsx,jsx}')) {
    const found = inspect(readText(path.join(root, file)) ?? '');
    if (found.state === 'foreign') continue;
    const reports = files.filter(({ source }) => source === found.source);
    const isDropped =
      reports.length > 0 &&
      reports.every(({ status, output }) => status !== 'failed' && output !== file);
    if (!isDropped && fs.existsSync(path.join(root, found.source))) continue;
    if (found.state === 'edited') {
      notices.push(
        `${file} is kept because it was edited, though ${found.source} no longer gives it.`,
      );
      continue;
    }
    if (!check) removeFile(root, path.join(root, file));
    removed.push(file);
  }
  return { removed, notices };
}
