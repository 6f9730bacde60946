import fs from 'node:fs';
import path from 'node:path';
import { SnappifyError } from '../../model/errors.ts';
import type { Validated } from '../../model/validators.ts';
import { VERSION } from '../../model/version.ts';
import { digest } from '../../store/digest.ts';
import { readText } from '../../store/read-text.ts';
import { writeFile } from '../../store/write-file.ts';
import { askChild } from '../snap/ask.ts';

/** The validators in a file. They depend on its text alone, by which they are cached. */
export function validatorsIn(root: string, file: string): Validated[] {
  const text = fs.readFileSync(path.resolve(root, file), 'utf8');
  const folder = path.join(root, 'node_modules/.cache/snappify');
  const entry = path.join(folder, 'validators', digest(file));
  const stampOf = (json = ''): string => digest(VERSION + text + json);
  const [stamp, cached] = readText(entry)?.split('\n') ?? [];
  if (stamp === stampOf(cached)) return JSON.parse(cached!) as Validated[];

  const found = askChild({ root, kind: 'validators', file, text }) as Validated[];
  const json = JSON.stringify(found);
  try {
    writeFile(folder, entry, `${stampOf(json)}\n${json}`);
  } catch (error) {
    // A cache that cannot be written costs time and nothing else.
    if (!(error instanceof SnappifyError)) throw error;
  }
  return found;
}
