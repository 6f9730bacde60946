import fs from 'node:fs';
import path from 'node:path';
import { SnappifyError } from '../../model/errors.ts';
import { syncOwnedFile, type SyncResult } from '../../store/owned-file.ts';
import { inspect, sameMeaning } from '../../store/ownership.ts';
import { readText } from '../../store/read-text.ts';
import { realPathOf } from '../../store/resolve-inside.ts';
import { createFormatter, type Formatter } from './format.ts';

export interface OutputFlags {
  check?: boolean;
  force?: boolean;
  refresh?: boolean;
  watch?: boolean;
}

/** Formats and writes generated files, under the rules of ownership. Paths are from the root. */
export class Output {
  readonly notices: string[] = [];
  private formatter?: Formatter;
  private readonly claims = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly flags: OutputFlags,
  ) {}

  /** `text` is unformatted, and `file` must lie in `folder`. */
  async sync(source: string, folder: string, file: string, text: string): Promise<SyncResult> {
    const absolute = path.resolve(this.root, file);
    const existing = readText(absolute);
    const found = existing === undefined ? undefined : inspect(existing);
    const owner = found && found.state !== 'foreign' ? found.source : undefined;
    this.claim(source, file, owner && this.isAnotherFile(owner, source) ? owner : undefined);
    // Formatting is the largest cost, and a file with the same meaning would be left alone anyway.
    if (owner === source && found?.state === 'untouched' && sameMeaning(existing!, text))
      return 'unchanged';
    const stamped = await this.startFormatter().format(text, absolute, source);
    return syncOwnedFile({
      folder: path.resolve(this.root, folder),
      path: absolute,
      text: stamped,
      force: this.flags.force,
      dryRun: this.flags.check,
    });
  }

  startFormatter(): Formatter {
    return (this.formatter ??= createFormatter(this.root, (notice) => this.notices.push(notice)));
  }

  /** Frees the names for another pass over the sources. */
  dropClaims(): void {
    this.claims.clear();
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
