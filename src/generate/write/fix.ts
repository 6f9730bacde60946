import path from 'node:path';
import { runFixers } from '../../project/fixers.ts';
import { caseFilePath } from '../../store/case-file.ts';
import { stampAgain } from '../../store/ownership.ts';
import { readText } from '../../store/read-text.ts';
import { writeFile } from '../../store/write-file.ts';
import type { Job } from '../job.ts';
import { Output } from './output.ts';

/** Runs the project's fixers on the written files, which still count as untouched afterwards. */
export async function fixWritten(
  { root }: Job,
  { printed }: Output,
  sources: string[],
  touched?: string[],
): Promise<string[]> {
  const read = (file: string): string | undefined => readText(path.resolve(root, file));
  const caseFiles = (touched ?? sources)
    .map(caseFilePath)
    .filter((file) => read(file) !== undefined);
  const before = new Map([...printed.keys()].map((file) => [file, read(file)]));
  try {
    return printed.size > 0 || (touched && caseFiles.length > 0)
      ? await runFixers(root, [...printed.keys(), ...caseFiles])
      : [];
  } finally {
    for (const [file, { source, text }] of printed) {
      const [absolute, after] = [path.resolve(root, file), read(file)];
      if (after !== undefined && after !== before.get(file))
        writeFile(path.dirname(absolute), absolute, stampAgain(after, source, text));
    }
  }
}
