import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from '../../model/errors.ts';
import { isTestOrStory } from '../../model/file-kinds.ts';
import { foldersUpFrom } from '../../model/support/paths.ts';
import { digest } from '../digest.ts';

/** Paths are from the root. */
export interface Listing {
  folders: string[];
  /** Tests aside. */
  sources: string[];
  tests: string[];
  /** A hash of the manifests, tsconfig files and installed packages. */
  setup: string;
}

const UNLISTED_FOLDER =
  /(^|\/)(\.[^/]*|node_modules|__snapshots__)$|^(dist|build|out|coverage|ios|android|storybook-static)$/;
const SETUP_FILE = /(^|\/)([jt]sconfig[^/]*|package)\.json$/;
const SETUP_ABOVE = [
  'tsconfig.json',
  'jsconfig.json',
  'package.json',
  'package-lock.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'bun.lock',
  'node_modules/.package-lock.json',
];
const UNREACHABLE = /^(ENOENT|ENOTDIR|EACCES|EPERM|EISDIR|ELOOP|ENAMETOOLONG)$/;

/** The project's files as they are now. Each is looked at once. */
export class Disk {
  // File times come from a coarser clock, so a change in this very moment may look a little older.
  private readonly openedAt = Date.now() - 20;
  private readonly stamps = new Map<string, { stamp: string; changedAt: number }>();
  private listed?: Listing;

  constructor(readonly root: string) {}

  stampOf(file: string): string {
    return this.look(file).stamp;
  }

  /** A file that changed during the run may have been read in either state, so its stamp matches nothing. */
  stampAsRead(file: string): string {
    const { stamp, changedAt } = this.look(file);
    return changedAt >= this.openedAt ? 'changing' : stamp;
  }

  listing(): Listing {
    if (this.listed) return this.listed;
    const folders = ['.'];
    const files: string[] = [];
    for (const folder of folders) {
      for (const entry of entriesOf(path.join(this.root, folder))) {
        const name = folder === '.' ? entry.name : `${folder}/${entry.name}`;
        if (!entry.isDirectory()) files.push(name);
        else if (!UNLISTED_FOLDER.test(name)) folders.push(name);
      }
    }
    const setup = [
      ...files
        .filter((file) => SETUP_FILE.test(file))
        .map((file) => file + this.stampOf(path.join(this.root, file))),
      ...foldersUpFrom(this.root).flatMap((folder) => this.installedIn(folder)),
    ];
    const sources = files.filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !isTestOrStory(file));
    const tests = files.filter((file) => /\.(test|spec)\.[jt]sx?$/.test(file));
    return (this.listed = { folders, sources, tests, setup: digest(setup.join('\n')) });
  }

  private look(file: string): { stamp: string; changedAt: number } {
    let known = this.stamps.get(file);
    if (!known) {
      const stats = ifReachable(() => fs.statSync(file, { throwIfNoEntry: false }));
      known = {
        stamp: stats ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : 'absent',
        changedAt: stats?.ctimeMs ?? 0,
      };
      this.stamps.set(file, known);
    }
    return known;
  }

  private installedIn(folder: string): string[] {
    return [
      ...['node_modules', 'node_modules/@types']
        .flatMap((name) => entriesOf(path.join(folder, name)).map((entry) => entry.name))
        .filter((name) => !name.startsWith('.')),
      ...SETUP_ABOVE.map((name) => this.stampOf(path.join(folder, name))),
    ];
  }
}

const entriesOf = (folder: string): fs.Dirent[] =>
  ifReachable(() => fs.readdirSync(folder, { withFileTypes: true }))?.sort((a, b) =>
    a.name < b.name ? -1 : 1,
  ) ?? [];

/** What cannot be reached here cannot be read by the compiler either. */
function ifReachable<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (UNREACHABLE.test(codeOf(error))) return undefined;
    throw error;
  }
}

/** Empty for a folder, or a file that is gone. */
export const textOf = (file: string): string =>
  // Without its zero bytes, UTF-16 is searched like any other text.
  ifReachable(() => fs.readFileSync(file, 'utf8'))?.replaceAll('\0', '') ?? '';
