import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf, SnappifyError } from '../../model/errors.ts';

/** An editor saves in several steps, and a checkout touches many files. */
const QUIET_MS = 30;
const LONGEST_WAIT_MS = 2000;

/** Watches folders one by one, since a recursive watch would take in all of node_modules. */
export class FolderWatcher {
  private watchers = new Map<string, fs.FSWatcher>();
  private readonly changed = new Set<string>();
  private lastChange = 0;
  private wake?: () => void;

  constructor(private readonly matters: (file: string) => boolean) {}

  /** Watches each folder anew, since it may have been replaced by one of the same name. */
  renew(): void {
    const earlier = this.watchers;
    this.watchers = new Map();
    try {
      for (const folder of earlier.keys()) this.open(folder);
    } finally {
      for (const watcher of earlier.values()) watcher.close();
    }
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
  }

  /** A folder that is new counts as changed, since it may have been read before it was watched. */
  add(folders: string[]): void {
    for (const folder of folders)
      if (!this.watchers.has(folder) && this.open(folder)) this.note(folder);
  }

  /** Resolves to the paths that changed since the last call, once there are any. */
  async next(): Promise<string[]> {
    if (this.changed.size === 0) await new Promise<void>((resolve) => (this.wake = resolve));
    const deadline = performance.now() + LONGEST_WAIT_MS;
    do await sleep(QUIET_MS);
    while (performance.now() < Math.min(this.lastChange + QUIET_MS, deadline));
    const files = [...this.changed];
    this.changed.clear();
    return files;
  }

  /** False if the folder is gone, or closed to us. */
  private open(folder: string): boolean {
    try {
      const watcher = fs.watch(folder, (_, name) => {
        const file = path.join(folder, name ?? '');
        if (this.matters(file)) this.note(file);
      });
      // Windows reports a removed folder as an error.
      watcher.on('error', () => this.note(folder));
      this.watchers.set(folder, watcher);
      return true;
    } catch (error) {
      if (/^(ENOENT|ENOTDIR|EACCES|EPERM)$/.test(codeOf(error))) return false;
      throw new SnappifyError({
        file: folder,
        cause: `It cannot be watched: ${messageOf(error)}`,
        remedy: "Raise the system's limit on watched or open files, then run again.",
      });
    }
  }

  private note(file: string): void {
    this.changed.add(file);
    this.lastChange = performance.now();
    this.wake?.();
  }
}
