import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { hasEnded } from '../model/support/process.ts';

const DRAFT_NAME = /^\.snappify-(\d+)-[\da-f]{12}\.tmp$/;
const HOUR = 3_600_000;

/** A name to write under before the rename. No runner or compiler takes it for code. */
export const draftIn = (folder: string): string =>
  path.join(folder, `.snappify-${process.pid}-${randomBytes(6).toString('hex')}.tmp`);

const swept = new Set<string>();

/** Removes the drafts that killed runs left in a folder. Each folder is looked at once. */
export function sweepDrafts(folder: string): void {
  if (swept.has(folder)) return;
  for (const name of fs.readdirSync(folder)) {
    const pid = DRAFT_NAME.exec(name)?.[1];
    const draft = path.join(folder, name);
    // Age counts too, since containers give the same ids to run after run.
    if (pid && (hasEnded(Number(pid)) || isOld(draft))) fs.rmSync(draft, { force: true });
  }
  swept.add(folder);
}

function isOld(draft: string): boolean {
  const stats = fs.statSync(draft, { throwIfNoEntry: false });
  return stats !== undefined && Date.now() - stats.mtimeMs > HOUR;
}
