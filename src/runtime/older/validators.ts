import fs from 'node:fs';
import path from 'node:path';
import type { Validated } from '../../model/validators.ts';
import { CacheFiles } from '../../store/cache/cache-files.ts';
import { digest } from '../../store/digest.ts';
import { askChild } from '../snap/ask.ts';

/** The validators in a file. They depend on its text alone, by which they are cached. */
export function validatorsIn(root: string, file: string): Validated[] {
  const text = fs.readFileSync(path.resolve(root, file), 'utf8');
  const cacheFiles = new CacheFiles(root);
  const name = `validators/${digest(file)}`;
  const known = cacheFiles.load<{ text: string; found: Validated[] }>(name)?.head;
  if (known?.text === digest(text)) return known.found;
  const found = askChild({ root, kind: 'validators', file, text }) as Validated[];
  cacheFiles.save(name, { text: digest(text), found });
  return found;
}
