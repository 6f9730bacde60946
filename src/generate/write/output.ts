import fs from 'node:fs';
import path from 'node:path';
import { SnappifyError } from '../../model/errors.ts';
import { syncOwnedFile, type SyncResult } from '../../store/owned-file.ts';
import { inspect, wasPrintedAs } from '../../store/ownership.ts';
import { readText } from '../../store/read-text.ts';
import { realPathOf } from '../../store/resolve-inside.ts';
import { createFormatter, type Formatter } from './format.ts';
import type { PlacedModule } from './provider-modules.ts';

export interface OutputFlags {
  check?: boolean;
  force?: boolean;
  refresh?: boolean;
  watch?: boolean;
  fix?: boolean;
  /** With `fix`, only what is written now is fixed, and the case files of these sources. */
  touched?: string[];
}

/** Formats and writes generated files, under the rules of ownership. Paths are from the root. */
export class Output {
  readonly notices: string[] = [];
  /** The code that each written file was made from, for a fixer to start from. */
  readonly printed = new Map<string, { source: string; text: string }>();
  private readonly modules = new Map<string, Promise<SyncResult>>();
  private formatter?: Formatter;
  private readonly claims = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly flags: OutputFlags,
  ) {}

  /** `text` is unformatted, and `file` must lie in `folder`. */
  async sync(source: string, folder: string, file: string, text: string): Promise<SyncResult> {
    const found = inspect(readText(path.resolve(this.root, file)) ?? '');
    const owner = found.state === 'foreign' ? undefined : found.source;
    this.claim(source, file, owner && this.isAnotherFile(owner, source) ? owner : undefined);
    // Formatting is the largest cost, and a file with the same meaning would be left alone anyway.
    return this.holds(source, file, text)
      ? 'unchanged'
      : this.write(source, folder, file, text, source);
  }

  /** Whether the file is untouched, and was made from code of this meaning. */
  holds(source: string, file: string, text: string): boolean {
    const existing = readText(path.resolve(this.root, file)) ?? '';
    const found = inspect(existing);
    const isSame =
      found.state === 'untouched' &&
      found.source === source &&
      wasPrintedAs(existing, source, text);
    if (isSame && this.flags.fix && !this.flags.touched) this.printed.set(file, { source, text });
    return isSame;
  }

  /** Writes a module that several tests import, once. `sample` is a source to take the style from. */
  syncModule({ file, origin, text }: PlacedModule, sample: string): Promise<SyncResult> {
    const isSame = (): boolean =>
      this.holds(origin, file, text) ||
      (!this.flags.force &&
        wasPrintedAs(readText(path.resolve(this.root, file)) ?? '', origin, text));
    if (!this.modules.has(file))
      this.modules.set(
        file,
        isSame()
          ? Promise.resolve('unchanged')
          : this.write(origin, path.posix.dirname(file), file, text, sample),
      );
    return this.modules.get(file)!;
  }

  private async write(
    source: string,
    folder: string,
    file: string,
    text: string,
    sample: string,
  ): Promise<SyncResult> {
    const absolute = path.resolve(this.root, file);
    const result = syncOwnedFile({
      folder: path.resolve(this.root, folder),
      path: absolute,
      text: await this.startFormatter().format(text, absolute, { source, sample }),
      force: this.flags.force,
      dryRun: this.flags.check,
    });
    const isLeft = this.flags.touched ? /^(edited|foreign|unchanged)$/ : /^(edited|foreign)$/;
    if (this.flags.fix && !isLeft.test(result)) this.printed.set(file, { source, text });
    return result;
  }

  startFormatter(): Formatter {
    return (this.formatter ??= createFormatter(this.root, (notice) => this.notices.push(notice)));
  }

  /** Frees the names for another pass over the sources. */
  dropClaims(): void {
    this.claims.clear();
    this.modules.clear();
  }

  async close(): Promise<void> {
    await this.formatter?.close();
  }

  /** After a rename by letter case, the old name still leads to the source on some disks. */
  private isAnotherFile(name: string, source: string): boolean {
    const [named, own] = [name, source].map((file) => path.resolve(this.root, file));
    return fs.existsSync(named!) && realPathOf(named!) !== realPathOf(own!);
  }

  /** Letter case does not count, since it does not on every disk. */
  claim(source: string, file: string, owner?: string): void {
    const key = file.normalize().toLowerCase();
    const other = this.claims.get(key) ?? owner ?? source;
    if (other === source) return void this.claims.set(key, source);
    throw new SnappifyError({
      file: source,
      cause: `It would be written to ${file}, as ${other} is.`,
      remedy: 'Rename one of them, set --sourceRoot, or leave one out with --ignore.',
    });
  }
}
