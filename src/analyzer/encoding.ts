import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { SnappifyError } from '../model/errors.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';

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

/**
 * The compiler reads such a file without a word. That is let pass until it garbles an answer, which
 * is given as JSON, with the files that it rests on, its own first.
 */
export function refuseGarbled(root: string, answer: string, files: string[]): void {
  const suspects = /\uFFFD|\\ud[c-f]/.test(answer)
    ? files
    : files.slice(0, answer.includes('"error":{') ? 1 : 0);
  for (const file of suspects) {
    const line = undecodableLine(file);
    if (line === undefined) continue;
    throw new SnappifyError({
      file: relativeTo(root, file),
      line,
      cause: 'The file is not in UTF-8, and nothing in it tells its encoding.',
      remedy: 'Save it as UTF-8, then run again.',
    });
  }
}
