import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { readNoted } from '../generate/passed.ts';
import { providersFolderOf } from '../generate/write/provider-modules.ts';
import { isInOtherPackage } from '../generate/write/prune.ts';
import type { CaseFile } from '../model/case.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { escapePattern } from '../model/support/text.ts';
import type { Reference } from '../model/value.ts';
import { listCaseFiles, readCaseFile, writeCaseFile } from '../store/case-file.ts';
import { HEADER } from '../store/header.ts';
import { findOwnedFiles } from '../store/owned-file.ts';
import { inspect, stampAsItIs } from '../store/ownership.ts';
import { readText } from '../store/read-text.ts';
import { type Rewrites, rewritesBetween } from '../store/rewrites.ts';
import { writeFile } from '../store/write-file.ts';
import { versionsOf } from './history.ts';

const ENDINGS = ['', '.tsx', '.ts', '.jsx', '.js'].flatMap((end) => [end, `/index${end}`]);

/** The files, from the project root, that a relative import may stand for. */
function filesMeantBy(file: string, specifier: string): string[] {
  const whole = path.posix.join(path.posix.dirname(file), specifier);
  return specifier.startsWith('.')
    ? [whole, ...ENDINGS.map((end) => whole.replace(/\.[jt]sx?$/, '') + end)]
    : [];
}

const mentions = (text: string, name: string): boolean =>
  new RegExp(`(?<![\\w$])${escapePattern(name)}(?![\\w$])`).test(text);

/** Whether the file could not have stayed as it was. A user's own change of an import or a name is an edit. */
function wasForced(
  { root }: Job,
  file: string,
  text: string,
  { imports, names }: Rewrites,
): boolean {
  const textAt = (specifier: string): string | undefined => {
    const found = filesMeantBy(file, specifier).find((each) => isFile(path.resolve(root, each)));
    return found && readText(path.resolve(root, found));
  };
  const used = Array.from(text.matchAll(/["'](\.\.?\/[^"']*)/g), ([, own]) => textAt(own!)).join();
  return (
    imports.every(([old, next]) => {
      if (old.specifier === next.specifier && old.name === next.name) return true;
      const there = textAt(old.specifier);
      const exported = new RegExp(
        `\\bexport\\s+(\\w+\\s+){0,2}(\\{[^}]*)?\\b${escapePattern(old.name)}\\b`,
      );
      return old.specifier.startsWith('.') && (there === undefined || !exported.test(there));
    }) && names.every(([old, next]) => !mentions(used, old) && mentions(used, next))
  );
}

/** The text that Snappify last gave a file which has been changed since. */
function untouchedTextOf(
  { root }: Job,
  file: string,
  text: string,
  noted?: string,
): string | undefined {
  const isIt = (other: string): boolean =>
    HEADER.exec(other)?.[2] === HEADER.exec(text)?.[2] && inspect(other).state === 'untouched';
  if (noted !== undefined && isIt(noted)) return noted;
  for (const version of versionsOf(root, file)) if (isIt(version)) return version;
  return undefined;
}

function followed({ root }: Job, rewritten: Map<string, Rewrites>, old: Reference): Reference {
  for (const [file, { imports, names }] of rewritten) {
    const pair = imports.find(
      ([{ specifier, name }]) =>
        name === old.name && filesMeantBy(file, specifier).some((each) => old.from === `./${each}`),
    );
    const target =
      pair &&
      filesMeantBy(file, pair[1].specifier).find((each) => isFile(path.resolve(root, each)));
    const own = readText(path.resolve(root, target ?? old.from)) ?? '';
    const members = old.members?.map(
      (member) =>
        names.find(([name, next]) => name === member && mentions(own, next))?.[1] ?? member,
    );
    if (target) return { ...old, from: `./${target}`, name: pair[1].name, members };
    if (members?.join() !== old.members?.join()) return { ...old, members };
  }
  return old;
}

/**
 * An editor that moves or renames something also rewrites the tests that use it. Those count as
 * untouched again, and the kept cases take over what the editor knew.
 */
export function adoptEditorRewrites(job: Job): void {
  const { root, settings } = job;
  const { written } = readNoted(root);
  const edited = [...new Set([settings.testsRoot, providersFolderOf(job)])]
    .flatMap((folder) => findOwnedFiles(path.resolve(root, folder)))
    .filter((owned) => owned.state === 'edited' && !isInOtherPackage(root, owned.path));
  const rewritten = new Map<string, Rewrites>();
  for (const { path: absolute, source } of edited) {
    const [file, text] = [relativeTo(root, absolute), readText(absolute)!];
    const earlier = untouchedTextOf(job, file, text, written[file]);
    const rewrites = earlier === undefined ? undefined : rewritesBetween(earlier, text);
    if (!rewrites || !wasForced(job, file, text, rewrites)) continue;
    rewritten.set(file, rewrites);
    writeFile(path.dirname(absolute), absolute, stampAsItIs(text, source));
  }
  const follow = (part: unknown): unknown => {
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(follow);
    const { kind, from } = part as Reference;
    return kind === 'import' && typeof from === 'string' && from.startsWith('./')
      ? followed(job, rewritten, part as Reference)
      : Object.fromEntries(Object.entries(part).map(([key, own]) => [key, follow(own)]));
  };
  for (const source of rewritten.size > 0 ? listCaseFiles(root) : [])
    writeCaseFile(root, source, follow(readCaseFile(root, source)) as CaseFile);
}
