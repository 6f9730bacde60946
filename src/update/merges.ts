import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { snapshotFileOf } from '../generate/snapshot-files.ts';
import { providersFolderOf } from '../generate/write/provider-modules.ts';
import { isInOtherPackage } from '../generate/write/prune.ts';
import type { CaseFile } from '../model/case.ts';
import { UsageError } from '../model/errors.ts';
import { relativeTo } from '../model/support/paths.ts';
import { conflictLineIn } from '../model/support/text.ts';
import { findTests } from '../review/changed-snapshots.ts';
import { caseFilePath, listCaseFiles } from '../store/case-file.ts';
import { parseCases } from '../store/case-format/parse-cases.ts';
import { printCases } from '../store/case-format/print-cases.ts';
import { findOwnedFiles } from '../store/owned-file.ts';
import { inspect } from '../store/ownership.ts';
import { readText } from '../store/read-text.ts';
import { parseSnapshots, writeSnapshots } from '../store/snapshot-file.ts';
import { writeFile } from '../store/write-file.ts';
import { git } from './history.ts';
import { mergeData, mergeMaps, mergeTexts, type Sides } from './merge-sides.ts';

const CONFLICT = /^<{7} .*\n([^]*?)(?:^\|{7}.*\n([^]*?))?^={7}\n([^]*?)^>{7} .*\n?/gm;

type Texts = Sides<string> & { ours: string; theirs: string };

/** From git's index, or from the markers once the file has been added with them. */
function sidesOf(root: string, file: string): Texts {
  const [base, ours, theirs] = [1, 2, 3].map((stage) => git(root, 'show', `:${stage}:./${file}`));
  if (ours !== undefined && theirs !== undefined) return { base, ours, theirs };
  const text = readText(path.resolve(root, file))!.replaceAll('\r\n', '\n');
  const side = (group: number): string => text.replace(CONFLICT, `$${group}`);
  return { base: /^\|{7}/m.test(text) ? side(2) : undefined, ours: side(1), theirs: side(3) };
}

const each = <Part>({ base, ours, theirs }: Texts, read: (text: string) => Part): Sides<Part> => ({
  base: base === undefined ? undefined : read(base),
  ours: read(ours),
  theirs: read(theirs),
});

/** It is written anew from the merged cases, so either side will do, unless a user's edit would be lost. */
function sideToKeep(file: string, { base, ours, theirs }: Texts): string {
  const edited = [ours, theirs].filter((text) => inspect(text).state !== 'untouched');
  if (edited.length < 2) return edited.find((text) => text !== base) ?? ours;
  throw new UsageError({
    file,
    cause: 'Both sides of the merge have edited this test by hand, so nothing was resolved.',
    remedy: 'Resolve its conflicts, then run: npx --no-install snappify update',
  });
}

/** Resolves the conflicts in what Snappify and the runner wrote, keeping what either side had stored. Gives those files. */
export function resolveMerges(job: Job): string[] {
  const { root, settings, reader } = job;
  const at = (file: string): string => path.resolve(root, file);
  const lineIn = (file: string): number | undefined => conflictLineIn(readText(at(file)) ?? '');
  const conflicted = (files: string[]): string[] => [...new Set(files)].filter(lineIn);
  const tests = findTests(job);
  const written = conflicted(
    [settings.testsRoot, providersFolderOf(job)]
      .flatMap((folder) => findOwnedFiles(at(folder)))
      .filter((owned) => !isInOtherPackage(root, owned.path))
      .map((owned) => relativeTo(root, owned.path)),
  );
  const cases = conflicted(listCaseFiles(root).map(caseFilePath));
  const snapshots = conflicted(tests.map((test) => snapshotFileOf(job, test)));
  const unmerged = git(root, 'ls-files', '--unmerged', '-z')?.split('\0') ?? [];
  const [source] = conflicted(
    reader.cache.disk
      .listing()
      .sources.filter((file) => unmerged.some((entry) => entry.endsWith(`\t${file}`))),
  ).filter((file) => !written.includes(file));
  if (source !== undefined)
    throw new UsageError({
      file: source,
      line: lineIn(source),
      cause: 'This source has merge conflict markers.',
      remedy:
        'Resolve the conflicts in your own code, then run this again: it resolves those in tests, cases and snapshots.',
    });

  // All is worked out before anything is written.
  const texts = [
    ...written.map((file) => [file, sideToKeep(file, sidesOf(root, file))] as const),
    ...cases.map((file) => {
      const sides = each(sidesOf(root, file), (text) => parseCases(text, file));
      return [file, printCases(mergeData(sides) as CaseFile)] as const;
    }),
  ];
  for (const [file, text] of texts) writeFile(root, at(file), text);
  for (const file of snapshots) {
    const sides = sidesOf(root, file);
    writeSnapshots(root, at(file), {
      header: parseSnapshots(sides.ours).header,
      snapshots: mergeMaps(
        each(sides, (text) => parseSnapshots(text).snapshots),
        mergeTexts,
      ),
    });
  }
  return [...written, ...cases, ...snapshots].sort();
}
