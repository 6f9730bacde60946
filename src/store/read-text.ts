import fs from 'node:fs';
import { unlessAbsent } from './file-error.ts';

/** The text of a UTF-8 or UTF-16 file without its byte order mark, or undefined if it is absent. */
export function readText(absolutePath: string): string | undefined {
  return unlessAbsent(absolutePath, () =>
    // Asking is much quicker than an error.
    fs.statSync(absolutePath, { throwIfNoEntry: false })
      ? decode(fs.readFileSync(absolutePath)).replace(/^\uFEFF/, '')
      : undefined,
  );
}

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  // Without a mark, the zero half of a leading ASCII character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return bytes.toString('utf16le');
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    const wholeUnits = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return wholeUnits.swap16().toString('utf16le');
  }
  return bytes.toString('utf8');
}
