import path from 'node:path';
import { isProviderModule, isStoriesFile } from '../../model/file-kinds.ts';
import { isFile, relativeTo } from '../../model/support/paths.ts';
import { findOwnedFiles, type OwnedFile } from '../../store/owned-file.ts';
import { inspect } from '../../store/ownership.ts';
import { readText } from '../../store/read-text.ts';
import type { Job } from '../job.ts';
import { isInOtherPackage } from '../write/prune.ts';
import { isBelowSourceRoot, testPathOf } from '../write/test-path.ts';

/** The tests that earlier runs wrote, wherever they lie. The project is searched only if need be. */
export class WrittenTests {
  private all?: OwnedFile[];

  constructor(private readonly job: Job) {}

  /** The path from the root of a source's test, and whether the user has edited it. */
  of(source: string): { file: string; text: string; isEdited: boolean } | undefined {
    const { root } = this.job;
    const usual = isBelowSourceRoot(this.job, source) ? testPathOf(this.job, source) : undefined;
    const file = usual && isFile(path.resolve(root, usual)) ? usual : this.elsewhere(source);
    const text = file === undefined ? undefined : readText(path.resolve(root, file));
    const found = inspect(text ?? '');
    return found.state === 'foreign' || found.source !== source
      ? undefined
      : { file: file!, text: text!, isEdited: found.state === 'edited' };
  }

  private elsewhere(source: string): string | undefined {
    const { root } = this.job;
    const found = (this.all ??= findOwnedFiles(root)).find(
      (owned) =>
        owned.source === source &&
        !isStoriesFile(owned.path) &&
        !isProviderModule(relativeTo(root, owned.path)) &&
        !isInOtherPackage(root, owned.path),
    );
    return found && relativeTo(root, found.path);
  }
}

/** The titles of a written test's outermost groups, which are its components' names. */
export const componentsIn = (test: string): string[] =>
  Array.from(test.matchAll(/^describe\(\s*(["'])(.*?)\1/gm), ([, , name]) => name!);
