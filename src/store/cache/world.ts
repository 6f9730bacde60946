import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isTestOrStory } from '../../model/file-kinds.ts';
import type { Basis } from '../../model/requests.ts';
import { readText } from '../read-text.ts';

/** The state of a program's files when it was read. Many cached answers share one. */
export interface World {
  /** A hash of which source files and packages exist. */
  listing: string;
  shared: Record<string, string>;
  sources: [file: string, stamp: string][];
}

export const digest = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 32);

const UNLISTED_FOLDER =
  /^(\..*|node_modules|dist|build|out|coverage|ios|android|storybook-static|__\w+__)$/;
const LISTED_FILE = /\.[cm]?[jt]sx?$|^[jt]sconfig.*\.json$|^package\.json$/;
const MANIFESTS = [
  'package.json',
  'package-lock.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'bun.lock',
  'node_modules/.package-lock.json',
];
const DECLARES_GLOBALS = /\bdeclare\s+(global|module)\b/;

/** Whether a file can change types without being imported. */
export function affectsAll(text: string | undefined): boolean {
  return (
    text === undefined || DECLARES_GLOBALS.test(text) || !/\b(import|export|exports)\b/.test(text)
  );
}

/** The project's files as they are now. Each is looked at once. */
export class Disk {
  private readonly stamps = new Map<string, { stamp: string; changedAt: number }>();
  private listed?: string;

  constructor(private readonly root: string) {}

  stampOf(file: string): string {
    return this.look(file).stamp;
  }

  /** A file that changed after `since` may have been read in either state, so its stamp matches nothing. */
  stampSince(file: string, since: number): string {
    const { stamp, changedAt } = this.look(file);
    return changedAt >= since ? 'changing' : stamp;
  }

  /** A new or removed file can change what any import means. */
  listing(): string {
    return (this.listed ??= digest([...this.sourcesBelow(''), ...this.aroundRoot()].join('\n')));
  }

  worldOf({ sources, shared }: Basis['program'], since: number): World {
    const global = sources.filter((file) => affectsAll(readText(file)));
    return {
      listing: this.listing(),
      shared: Object.fromEntries(
        [...shared, ...global].map((file) => [file, this.stampSince(file, since)]),
      ),
      sources: sources.map((file) => [file, this.stampSince(file, since)]),
    };
  }

  private look(file: string): { stamp: string; changedAt: number } {
    let known = this.stamps.get(file);
    if (!known) {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      known = {
        stamp: stats ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : 'absent',
        changedAt: stats?.ctimeMs ?? 0,
      };
      this.stamps.set(file, known);
    }
    return known;
  }

  private sourcesBelow(folder: string): string[] {
    return entriesOf(path.join(this.root, folder)).flatMap((entry) => {
      const file = `${folder}${entry.name}`;
      if (entry.isDirectory())
        return UNLISTED_FOLDER.test(entry.name) ? [] : this.sourcesBelow(`${file}/`);
      return LISTED_FILE.test(entry.name) && !isTestOrStory(file) ? [file] : [];
    });
  }

  /** Installed packages and manifests, here and in the workspace above. */
  private aroundRoot(folder = this.root): string[] {
    const installed = ['node_modules', 'node_modules/@types'].flatMap((name) =>
      entriesOf(path.join(folder, name)).map((entry) => entry.name),
    );
    const stamps = [...MANIFESTS, 'tsconfig.json', 'jsconfig.json'].map((name) =>
      this.stampOf(path.join(folder, name)),
    );
    const parent = path.dirname(folder);
    return [
      ...installed.filter((name) => !name.startsWith('.')),
      ...stamps,
      ...(parent === folder ? [] : this.aroundRoot(parent)),
    ];
  }
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    // What cannot be listed here cannot be read by the compiler either.
    if (/^(ENOENT|ENOTDIR|EACCES|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? ''))
      return [];
    throw error;
  }
}
