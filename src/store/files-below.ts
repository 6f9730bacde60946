import fs from 'node:fs';
import path from 'node:path';
import { fileError, isAbsence } from './file-error.ts';

/** The plain files below a folder, sorted. Links are not followed; an absent folder has none. */
export function filesBelow(folder: string, skippedFolders: string[] = []): string[] {
  return entriesOf(folder)
    .flatMap((entry) => {
      const target = path.join(folder, entry.name);
      if (entry.isFile()) return [target];
      const entered = entry.isDirectory() && !skippedFolders.includes(entry.name);
      return entered ? filesBelow(target, skippedFolders) : [];
    })
    .sort();
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsence(error)) return [];
    throw fileError('read', folder, error);
  }
}
