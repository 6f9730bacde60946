import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../model/errors.ts';
import { isBelow } from '../model/support/paths.ts';
import { pause } from '../model/support/process.ts';
import { draftIn, sweepDrafts } from './drafts.ts';
import { fileError, isAbsence } from './file-error.ts';
import { realPathOf, resolveInside } from './resolve-inside.ts';

const ATTEMPTS = 10;

/** Writes a file in `folder` so that it is whole at every moment, old or new. */
export function writeFile(
  folder: string,
  absolutePath: string,
  content: string | Uint8Array,
): void {
  const target = resolveInside(folder, absolutePath);
  for (let attempt = 1; ; attempt++) {
    try {
      return replace(target, content);
    } catch (error) {
      // Another run may prune the folder while it is still empty.
      if (codeOf(error) !== 'ENOENT' || attempt === ATTEMPTS) {
        throw fileError('written', absolutePath, error);
      }
    }
  }
}

// write-file-atomic ignores a short write, and so would put half a file in place on a full disk.
function replace(target: string, content: string | Uint8Array): void {
  const parent = path.dirname(target);
  fs.mkdirSync(parent, { recursive: true });
  sweepDrafts(parent);
  const draft = draftIn(parent);
  const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
  try {
    fs.writeFileSync(draft, content, { flag: 'wx' });
    if (mode !== undefined) fs.chmodSync(draft, mode);
    renamePatiently(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** On Windows, a virus scanner or an editor that has the file open makes a rename fail for a moment. */
function renamePatiently(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error)) || attempt === ATTEMPTS)
        throw error;
      pause(attempt * 20);
    }
  }
}

/** Removes a file in `folder`, and the folders below `folder` that this leaves empty. */
export function removeFile(folder: string, absolutePath: string): void {
  resolveInside(folder, absolutePath);
  const realFolder = realPathOf(path.resolve(folder));
  let parent = realPathOf(path.dirname(path.resolve(absolutePath)));
  // A link is removed itself, so the place where it stands must be inside too.
  if (parent !== realFolder) resolveInside(folder, parent);
  try {
    fs.unlinkSync(path.join(parent, path.basename(absolutePath)));
    sweepDrafts(parent);
    while (isBelow(realFolder, parent) && removeIfEmpty(parent)) parent = path.dirname(parent);
  } catch (error) {
    if (!isAbsence(error)) throw fileError('removed', absolutePath, error);
  }
}

function removeIfEmpty(folder: string): boolean {
  try {
    fs.rmdirSync(folder);
    return true;
  } catch (error) {
    if (['ENOTEMPTY', 'EEXIST'].includes(codeOf(error))) return false;
    throw error;
  }
}
