import fs from 'node:fs';
import path from 'node:path';
import { reachOf, SET_UP, setUpFilesOf } from '../generate/changed.ts';
import type { Job } from '../generate/job.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { VERSION } from '../model/version.ts';
import { projectFolders } from '../project/workspace.ts';
import { digest } from '../store/digest.ts';
import { readText } from '../store/read-text.ts';
import { cacheFolderOf } from '../store/root.ts';
import { snapshotPathOf } from '../store/snapshot-file.ts';
import { writeFile } from '../store/write-file.ts';

/**
 * What each file loaded when it was last found to be in order. It only saves work: without it,
 * every test runs.
 */
export class Passed {
  private readonly file: string;
  private readonly known: Record<string, string> = {};
  private readonly digests = new Map<string, string>();
  private readonly reaches = new Map<string, string[]>();
  private readonly setUp: string[];

  constructor(private readonly job: Job) {
    const { root } = job;
    this.file = path.join(cacheFolderOf(root), 'update.json');
    try {
      Object.assign(this.known, JSON.parse(readText(this.file) ?? '{}'));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
    const atTop = projectFolders(root).flatMap((folder) =>
      fs.readdirSync(folder).map((name) => relativeTo(root, path.join(folder, name))),
    );
    this.setUp = [...atTop.filter((file) => SET_UP.test(file)), ...setUpFilesOf(job)].sort();
  }

  /** Undefined where nothing is noted. */
  isEdited(source: string): boolean | undefined {
    return source in this.known ? this.known[source] !== this.digestOf(source) : undefined;
  }

  holds(test: string): boolean {
    return this.known[test] === this.stateOf(test);
  }

  /** Reads the files anew, since snapshots may have been accepted meanwhile. */
  save(sources: string[], tests: string[]): void {
    for (const test of tests) this.digests.delete(snapshotPathOf(test));
    for (const source of sources) this.known[source] = this.digestOf(source);
    for (const test of tests) this.known[test] = this.stateOf(test);
    writeFile(path.dirname(this.file), this.file, JSON.stringify(this.known));
  }

  private stateOf(test: string): string {
    if (!this.reaches.has(test)) this.reaches.set(test, [...reachOf(this.job, [test])].sort());
    const files = [...this.setUp, ...this.reaches.get(test)!, snapshotPathOf(test)];
    return digest([VERSION, ...files.map((file) => file + this.digestOf(file))].join());
  }

  private digestOf(file: string): string {
    const full = path.resolve(this.job.root, file);
    if (!this.digests.has(file))
      this.digests.set(file, isFile(full) ? digest(fs.readFileSync(full)) : '');
    return this.digests.get(file)!;
  }
}
