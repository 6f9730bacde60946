import path from 'node:path';
import type { CaseFile } from '../model/case.ts';
import { refuseUndecodable } from '../model/support/encoding.ts';
import { parseCases } from './case-format/parse-cases.ts';
import { printCases } from './case-format/print-cases.ts';
import { filesBelow } from './files-below.ts';
import { readText } from './read-text.ts';
import { removeFile, writeFile } from './write-file.ts';

const FOLDER = '.snappify';
/** Stands for `..`, so that the cases of a source above the root stay in the folder. */
const PARENT = '%2E%2E';

const replaceSegments = (segments: string[], from: string, to: string): string =>
  segments.map((segment) => (segment === from ? to : segment)).join('/');

/** Where the cases of a source file are kept, from the project root. */
export const caseFilePath = (file: string): string =>
  `${FOLDER}/${replaceSegments(file.split('/'), '..', PARENT)}.json`;

export function readCaseFile(root: string, file: string): CaseFile | undefined {
  const caseFile = caseFilePath(file);
  const text = readText(path.join(root, caseFile));
  if (text?.includes('\uFFFD')) refuseUndecodable(root, caseFile);
  return text === undefined ? undefined : parseCases(text, caseFile);
}

/** Stores cases unless they are stored already. Empty content removes the file. */
export function writeCaseFile(root: string, file: string, content: CaseFile): void {
  // Reading comes first even for a removal: it refuses a file that must be left as it is.
  const stored = readCaseFile(root, file);
  const folder = path.join(root, FOLDER);
  const target = path.join(root, caseFilePath(file));
  if (Object.keys(content).length === 0) removeFile(folder, target);
  else if (!sameCases(stored, content)) writeFile(folder, target, printCases(content));
}

/** Whether both would be stored alike. The order of props counts; no file equals an empty one. */
export const sameCases = (a: CaseFile | undefined, b: CaseFile | undefined): boolean =>
  Object.keys(a ?? {}).length === Object.keys(b ?? {}).length &&
  printCases(a ?? {}) === printCases(b ?? {});

/** The source files that have a case file. */
export function listCaseFiles(root: string): string[] {
  const folder = path.join(root, FOLDER);
  return filesBelow(folder)
    .filter((caseFile) => /\.[cm]?[jt]sx?\.json$/.test(caseFile))
    .map((caseFile) => path.relative(folder, caseFile).slice(0, -'.json'.length))
    .map((file) => replaceSegments(file.split(path.sep), PARENT, '..'));
}
