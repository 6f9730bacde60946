import fs from 'node:fs';
import path from 'node:path';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { VERSION } from '../model/version.ts';
import { projectFolders } from '../project/workspace.ts';
import { caseFilePath } from '../store/case-file.ts';
import { digest } from '../store/digest.ts';
import { HEADER } from '../store/header.ts';
import { findOwnedFiles } from '../store/owned-file.ts';
import { readText } from '../store/read-text.ts';
import { cacheFolderOf } from '../store/root.ts';
import { writeFile } from '../store/write-file.ts';
import { reachOf, SET_UP, setUpFilesOf } from './changed.ts';
import type { Job } from './job.ts';
import { snapshotFileOf } from './snapshot-files.ts';

interface Noted {
  /** By source, the state of its text and cases when they were last fitted to each other. */
  sources: Record<string, string>;
  /** By test, the state of all that it loaded when it last ran. */
  tests: Record<string, { state: string; passed: boolean }>;
  /** The sources that had conditions to accept. */
  unsettled: string[];
  /** The untouched written files, to tell later what an editor has done to them. */
  written: Record<string, string>;
}

const fileIn = (root: string): string => path.join(cacheFolderOf(root), 'update.json');

export function readNoted(root: string): Noted {
  const empty: Noted = { sources: {}, tests: {}, unsettled: [], written: {} };
  try {
    return { ...empty, ...(JSON.parse(readText(fileIn(root)) ?? '{}') as Noted) };
  } catch (error) {
    if (error instanceof SyntaxError) return empty;
    throw error;
  }
}

/** The files as they are now, against what was noted of them. It only saves work. */
export class Passed {
  readonly noted: Noted;
  private readonly digests = new Map<string, string>();
  private readonly reaches = new Map<string, string[]>();
  private setUp?: string[];

  constructor(private readonly job: Job) {
    this.noted = readNoted(job.root);
  }

  /** Undefined where nothing is noted. */
  isEdited(source: string): boolean | undefined {
    const noted = this.noted.sources[source];
    return noted === undefined ? undefined : noted !== this.stateOfSource(source);
  }

  /** Undefined where nothing is noted. */
  holds(test: string): boolean | undefined {
    return this.noted.tests[test] && this.noted.tests[test].passed && this.ranAsItIs(test);
  }

  ranAsItIs(test: string): boolean {
    return this.noted.tests[test]?.state === this.stateOf(test);
  }

  /** Reads the files anew, since changes may have been accepted meanwhile. */
  save(sources: string[], tests: string[], open: string[] = []): void {
    const { job, noted } = this;
    const { root, settings } = job;
    this.digests.clear();
    for (const source of sources) noted.sources[source] = this.stateOfSource(source);
    for (const test of tests.filter((each) => isFile(path.resolve(root, each))))
      noted.tests[test] = { state: this.stateOf(test), passed: !open.includes(test) };
    noted.written = Object.fromEntries(
      findOwnedFiles(path.resolve(root, settings.testsRoot))
        .filter(({ state }) => state === 'untouched')
        .map((owned) => [relativeTo(root, owned.path), readText(owned.path)!]),
    );
    writeFile(cacheFolderOf(root), fileIn(root), JSON.stringify(noted));
  }

  private stateOfSource(source: string): string {
    return this.digestOf(source) + this.digestOf(caseFilePath(source));
  }

  private stateOf(test: string): string {
    const { job } = this;
    this.setUp ??= [
      ...projectFolders(job.root)
        .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
        .map((file) => relativeTo(job.root, file))
        .filter((file) => SET_UP.test(file)),
      ...setUpFilesOf(job),
    ].sort();
    if (!this.reaches.has(test)) this.reaches.set(test, [...reachOf(job, [test])].sort());
    // A written test holds what it takes from the config, or imports it. One more skip must not run them all.
    const isWritten = HEADER.test(readText(path.resolve(job.root, test)) ?? '');
    const setUp = this.setUp.filter((file) => !isWritten || file !== job.configFile);
    const files = [...setUp, ...this.reaches.get(test)!, snapshotFileOf(job, test)];
    return digest([VERSION, ...files.map((file) => file + this.digestOf(file))].join());
  }

  private digestOf(file: string): string {
    const full = path.resolve(this.job.root, file);
    if (!this.digests.has(file))
      this.digests.set(file, isFile(full) ? digest(fs.readFileSync(full)) : '');
    return this.digests.get(file)!;
  }
}
