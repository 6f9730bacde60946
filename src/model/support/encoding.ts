import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { SnappifyError } from '../errors.ts';
import { isFile, relativeTo } from './paths.ts';

/** The first line that is in neither UTF-8 nor a UTF-16 that is marked as such. */
function undecodableLine(file: string): number | undefined {
  if (!isFile(file)) return undefined;
  const bytes = fs.readFileSync(file);
  if (bytes[0] === 0xff || bytes[0] === 0xfe) return undefined;
  if (bytes[0] === 0 || bytes[1] === 0) return 1;
  if (isUtf8(bytes)) return undefined;
  return (
    bytes
      .toString()
      .split('\n')
      .findIndex((line) => line.includes('\uFFFD')) + 1
  );
}

export function refuseUndecodable(root: string, file: string): void {
  const absolute = path.resolve(root, file);
  const line = undecodableLine(absolute);
  if (line === undefined) return;
  throw new SnappifyError({
    file: relativeTo(root, absolute),
    line,
    cause: 'The file is not in UTF-8, and nothing in it tells its encoding.',
    remedy: 'Save it as UTF-8, then run again.',
  });
}
