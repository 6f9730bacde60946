import path from 'node:path';
import type { Finding } from '../model/finding.ts';
import { readText } from '../store/read-text.ts';
import { cacheFolderOf } from '../store/root.ts';
import { writeFile } from '../store/write-file.ts';
import type { Skipped } from './set-aside.ts';

/** What an interrupted `init` has found so far, for the summary of the next. It decides nothing. */
export interface Notes {
  /** The sources that have yet to pass twice. */
  pending: string[];
  branches: Record<string, { taken: number; total: number } | undefined>;
  /** By source, the notices of its tuning. */
  tuning: Record<string, string[]>;
  skipped: Skipped[];
  findings: Finding[];
}

const fileIn = (root: string): string => path.join(cacheFolderOf(root), 'init.json');

export function readNotes(root: string): Notes {
  const empty: Notes = { pending: [], branches: {}, tuning: {}, skipped: [], findings: [] };
  try {
    return { ...empty, ...(JSON.parse(readText(fileIn(root)) ?? '{}') as Notes) };
  } catch (error) {
    if (error instanceof SyntaxError) return empty;
    throw error;
  }
}

export const saveNotes = (root: string, notes: Notes): void =>
  writeFile(cacheFolderOf(root), fileIn(root), JSON.stringify(notes));
