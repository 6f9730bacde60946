import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../../model/errors.ts';
import { pause } from '../../model/support/process.ts';
import { digest } from '../../store/digest.ts';
import { cacheFolderOf } from '../../store/root.ts';

const PAUSE_MS = 10;
// Pauses are counted, since a test may have stopped the clock.
const MAX_PAUSES = 500;

/**
 * Lets one worker at a time change a case file, which takes milliseconds. A lock that stays for
 * seconds was left by a killed worker, and a cache that cannot hold one must not stop a test.
 */
export function withLock<Result>(root: string, name: string, work: () => Result): Result {
  const lock = path.join(cacheFolderOf(root), 'locks', digest(name));
  for (let pauses = 0; pauses < MAX_PAUSES && isHeldByAnother(lock); pauses++) pause(PAUSE_MS);
  try {
    return work();
  } finally {
    if (fs.existsSync(lock)) fs.rmSync(lock, { force: true });
  }
}

/** Takes the lock if it is free. */
function isHeldByAnother(lock: string): boolean {
  try {
    fs.mkdirSync(path.dirname(lock), { recursive: true });
    fs.writeFileSync(lock, '', { flag: 'wx' });
    return false;
  } catch (error) {
    return codeOf(error) === 'EEXIST';
  }
}
