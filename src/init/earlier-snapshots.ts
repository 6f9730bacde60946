import path from 'node:path';
import fs from 'node:fs';
import type { Job } from '../generate/job.ts';
import { isFile } from '../model/support/paths.ts';
import { SIGNALS } from '../model/support/process.ts';
import { INTERACTIONS } from '../model/titles.ts';
import { snapshotFilesOf } from '../runners/snapshot-files.ts';
import { readSnapshots, withoutArrows } from '../store/snapshot-file.ts';
import { removeFile, writeFile } from '../store/write-file.ts';

interface Earlier {
  file: string;
  bytes?: Buffer;
  names: string[];
}

/** The snapshots that were stored when `init` began. They are the user's, whoever wrote them. */
export class EarlierSnapshots {
  private constructor(
    private readonly root: string,
    private readonly byTest: Map<string, Earlier>,
  ) {}

  static of({ root, toolchain }: Job, tests: string[]): EarlierSnapshots {
    const files = snapshotFilesOf(root, toolchain.runner, tests);
    const read = (file: string): Earlier => ({
      file,
      ...(isFile(file) && { bytes: fs.readFileSync(file) }),
      names: [...(readSnapshots(file)?.snapshots.keys() ?? [])].map(withoutArrows),
    });
    return new EarlierSnapshots(
      root,
      new Map([...files].map(([test, file]) => [test, read(file)])),
    );
  }

  /** Whether a test file has any, or one of its components, or one case of that. */
  has(test: string, component?: string, title?: string): boolean {
    const { bytes, names = [] } = this.byTest.get(test) ?? {};
    if (component === undefined) return bytes !== undefined;
    const rests = names.flatMap((name) =>
      name.startsWith(`${component} `) ? name.slice(component.length + 1) : [],
    );
    if (title === undefined) return rests.length > 0;
    const titles = [title, `${INTERACTIONS} ${title}`].map(withoutArrows);
    return rests.some((rest) => titles.includes(rest.replace(/ \d+$/, '')));
  }

  /** Takes back what this run has added to a test's snapshots. */
  restore(test: string): void {
    const earlier = this.byTest.get(test);
    if (earlier?.bytes) writeFile(path.dirname(earlier.file), earlier.file, earlier.bytes);
    else if (earlier) removeFile(this.root, earlier.file);
  }

  /** What `work` stores is not yet checked, so it is taken back if that is interrupted or fails. */
  async whileUnchecked<Result>(tests: string[], work: () => Promise<Result>): Promise<Result> {
    const takeBack = (): void => tests.forEach((test) => this.restore(test));
    const interrupt = (signal: NodeJS.Signals): void => {
      takeBack();
      process.kill(process.pid, signal);
    };
    for (const signal of SIGNALS) process.once(signal, interrupt);
    try {
      return await work();
    } catch (error) {
      takeBack();
      throw error;
    } finally {
      for (const signal of SIGNALS) process.off(signal, interrupt);
    }
  }
}
