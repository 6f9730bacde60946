import path from 'node:path';
import type { ProviderModule } from '../../emit/provider-module.ts';
import { isProviderModule, PROVIDERS_FOLDER } from '../../model/file-kinds.ts';
import { relativeTo } from '../../model/support/paths.ts';
import { readRunnerSetup } from '../../project/runner-setup.ts';
import { scopeOf, writtenScopes } from '../../project/test-scope.ts';
import { filesBelow } from '../../store/files-below.ts';
import { findOwnedFiles } from '../../store/owned-file.ts';
import { inspect, wasPrintedAs } from '../../store/ownership.ts';
import { readText } from '../../store/read-text.ts';
import type { Job } from '../job.ts';
import { isInOtherPackage } from './prune.ts';

const MAX_NAMESAKES = 500;

/** Beside the tests, unless the runner would take whatever lies there for a test. */
export function providersFolderOf({ root, settings, toolchain }: Job): string {
  const beside = path.posix.join(settings.testsRoot, PROVIDERS_FOLDER);
  const scopes = writtenScopes(readRunnerSetup(root, toolchain.runner));
  const isTaken = scopes
    ? scopeOf(scopes, root, `${beside}/theme.tsx`)
    : beside.includes('__tests__');
  return isTaken ? `.snappify/${PROVIDERS_FOLDER}` : beside;
}

/** The provider modules that a test imports, from the project root and without their extensions. */
export const providersImportedBy = (test: string, text: string): string[] =>
  Array.from(
    text.matchAll(new RegExp(`["'](\\.[^"']*\\b${PROVIDERS_FOLDER}/[^"'.]+)[^"']*["']`, 'g')),
    ([, specifier]) => path.posix.join(path.posix.dirname(test), specifier!),
  );

const withoutExtension = (file: string): string => file.replace(/\.[jt]sx$/, '');

export interface PlacedModule {
  file: string;
  origin: string;
  text: string;
}

/**
 * Finds each shared provider its file. A file keeps its name for as long as it holds the same provider,
 * so that a run over some of the sources leaves the tests of the others whole.
 */
export class ProviderModules {
  private readonly placed = new Map<string, string>();
  private readonly byText = new Map<string, PlacedModule>();
  private folder?: string;

  /** `sources` are those of this run. */
  constructor(
    private readonly job: Job,
    private readonly sources: string[],
  ) {}

  /** Keeps the files that an up-to-date test imports from being given to another provider. */
  readonly inUse = new Set<string>();

  place(module: ProviderModule, test: string): PlacedModule {
    const folder = (this.folder ??= providersFolderOf(this.job));
    const { stem, origin } = module;
    const fileAt = (turn: number): string =>
      `${folder}/${stem}${turn > 1 ? `-${turn}` : ''}${path.extname(test)}`;
    const text = module.print(fileAt(1));
    if (!this.byText.has(text)) {
      const texts = [...new Set([text, ...module.printOthers(fileAt(1))])];
      const read = (file: string): string | undefined =>
        readText(path.resolve(this.job.root, file));
      const isFree = (file: string): boolean => !this.placed.has(file) && read(file) === undefined;
      const heldBy = (file: string): string | undefined =>
        texts.find((each) =>
          this.placed.has(file)
            ? this.placed.get(file) === each
            : wasPrintedAs(read(file)!, origin, each),
        );
      const files = Array.from({ length: MAX_NAMESAKES }, (_, index) => fileAt(index + 1));
      const taken = files.filter((file) => !isFree(file));
      const holder = taken.find(heldBy);
      const file =
        holder ?? taken.find((each) => this.mayChange(each, test)) ?? files.find(isFree)!;
      const placed = { file, origin, text: holder ? heldBy(holder)! : text };
      this.placed.set(file, placed.text);
      this.byText.set(text, placed);
    }
    return this.byText.get(text)!;
  }

  /** Whether the test's own provider has changed, and every other test in it is written anew too. */
  private mayChange(file: string, test: string): boolean {
    const { root, settings } = this.job;
    const imports = (other: string): boolean =>
      providersImportedBy(other, readText(path.resolve(root, other)) ?? '').includes(
        withoutExtension(file),
      );
    if (this.placed.has(file) || this.inUse.has(file) || !imports(test)) return false;
    return (
      inspect(readText(path.resolve(root, file))!).state === 'untouched' &&
      findOwnedFiles(path.resolve(root, settings.testsRoot)).every(
        ({ path: other, source, state }) =>
          (state === 'untouched' && this.sources.includes(source)) ||
          !imports(relativeTo(root, other)),
      )
    );
  }
}

/** The untouched provider modules below a folder that no file there imports any more. */
export function unusedProviderModules(job: Job, folder: string): string[] {
  const { root } = job;
  const modules = [...new Set([folder, '.snappify'])]
    .flatMap((each) => filesBelow(path.resolve(root, each), ['node_modules', '.git']))
    .map((file) => relativeTo(root, file))
    .filter((file) => /\.[jt]sx?$/.test(file));
  const textOf = (file: string): string => readText(path.resolve(root, file)) ?? '';
  const own = modules.filter(
    (file) =>
      isProviderModule(file) &&
      inspect(textOf(file)).state === 'untouched' &&
      !isInOtherPackage(root, path.resolve(root, file)),
  );
  const used = new Set(
    own.length > 0 ? modules.flatMap((file) => providersImportedBy(file, textOf(file))) : [],
  );
  return [...new Set(own)].filter((file) => !used.has(withoutExtension(file)));
}
