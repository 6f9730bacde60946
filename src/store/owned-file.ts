import { filesBelow } from './files-below.ts';
import { inspect, sameMeaning } from './ownership.ts';
import { readText } from './read-text.ts';
import { resolveInside } from './resolve-inside.ts';
import { writeFile } from './write-file.ts';

export type SyncResult = 'created' | 'updated' | 'unchanged' | 'edited' | 'foreign';

export interface SyncRequest {
  /** The folder that the file must lie in. */
  folder: string;
  path: string;
  /** Already stamped. */
  text: string;
  /** Replace an edited file that has the header. Default: false. */
  force?: boolean;
  /** Write nothing, and tell what would happen. Default: false. */
  dryRun?: boolean;
}

export interface OwnedFile {
  path: string;
  source: string;
  state: 'untouched' | 'edited';
}

/** Brings a generated file up to date, unless the user wrote or edited it. */
export function syncOwnedFile({ folder, path, text, force, dryRun }: SyncRequest): SyncResult {
  const result = compare(readText(resolveInside(folder, path)), text, force);
  if (!dryRun && (result === 'created' || result === 'updated')) writeFile(folder, path, text);
  return result;
}

function compare(existing: string | undefined, text: string, force = false): SyncResult {
  if (existing === undefined) return 'created';
  if (existing === text) return 'unchanged';
  const found = inspect(existing);
  if (found.state === 'foreign') return 'foreign';
  // An editor that moves a file also rewrites the imports of tests, just as Snappify would.
  if (found.state === 'edited') return force || sameMeaning(existing, text) ? 'updated' : 'edited';
  const wanted = inspect(text);
  const sameSource = wanted.state !== 'foreign' && wanted.source === found.source;
  return sameSource && sameMeaning(existing, text) ? 'unchanged' : 'updated';
}

/** The files below a folder that carry the header, with absolute paths. */
export function findOwnedFiles(folder: string, except = new Set<string>()): OwnedFile[] {
  return filesBelow(folder, ['node_modules', '.git'])
    .filter((path) => /\.[cm]?[jt]sx?$/.test(path) && !except.has(path))
    .flatMap((path) => {
      const found = inspect(readText(path) ?? '');
      return found.state === 'foreign' ? [] : [{ path, ...found }];
    });
}
