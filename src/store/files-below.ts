import fs from 'node:fs';
import path from 'node:path';
import { unlessAbsent } from './file-error.ts';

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

const entriesOf = (folder: string): fs.Dirent[] =>
  unlessAbsent(folder, () => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
