import path from 'node:path';
import { messageOf, SnappifyError } from '../model/errors.ts';
import { isRecord } from './case-format/readers.ts';
import { readText } from './read-text.ts';
import { removeFile, writeFile } from './write-file.ts';

/** A module that cannot load does so for no test, so one file holds them for the whole project. */
export const LOADING_FILE = '.snappify/loading.json';
const VERSION = 1;

/** The modules that get a stand-in, each with the reason. */
export type Replaced = Record<string, string>;

export function readReplaced(root: string): Replaced {
  const text = readText(path.join(root, LOADING_FILE));
  if (text === undefined) return {};
  const refuse = (cause: string, remedy: string): never => {
    throw new SnappifyError({ file: LOADING_FILE, cause, remedy });
  };
  const damaged = (how: string): never =>
    refuse(
      `This file is damaged: ${how.replace(/\s+/g, ' ')}.`,
      'Restore it from version control, or delete it and run: npx --no-install snappify --tune --refresh',
    );
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    damaged(messageOf(error));
  }
  const { version, replaced } = isRecord(data) ? data : damaged('it holds no object');
  if (typeof version === 'number' && version > VERSION)
    refuse(`This file has format version ${version}, from a newer Snappify.`, 'Upgrade Snappify.');
  return isRecord(replaced) && Object.values(replaced).every((why) => typeof why === 'string')
    ? (replaced as Replaced)
    : damaged('"replaced" must give a reason, as text, for each module');
}

export function printReplaced(replaced: Replaced): string {
  const sorted = Object.entries(replaced).sort(([a], [b]) => (a < b ? -1 : 1));
  return `${JSON.stringify({ version: VERSION, replaced: Object.fromEntries(sorted) }, null, 2)}\n`;
}

export function writeReplaced(root: string, replaced: Replaced): void {
  const file = path.join(root, LOADING_FILE);
  if (Object.keys(replaced).length === 0) removeFile(path.dirname(file), file);
  else writeFile(path.dirname(file), file, printReplaced(replaced));
}
