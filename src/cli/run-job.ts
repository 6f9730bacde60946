import fs from 'node:fs';
import { openJob, type Job, type SharedFlags } from '../generate/job.ts';
import { Reader } from '../generate/reader.ts';
import { refusePlugAndPlay } from '../project/installed.ts';
import { findRoot } from '../store/root.ts';
import { startProgress } from './print/progress.ts';

/** A command's action. `work` gives the exit code, and the compiler is stopped however it ends. */
export const runJob =
  <Flags extends SharedFlags>(work: (job: Job, globs: string[], flags: Flags) => Promise<number>) =>
  async (globs: string[], flags: Flags): Promise<void> => {
    if (process.versions['pnp']) refusePlugAndPlay();
    const cwd = fs.realpathSync.native(process.cwd());
    const root = findRoot(cwd);
    const reader = new Reader(root);
    try {
      process.exitCode = await work(
        await openJob({ root, cwd, flags, reader, startProgress }),
        globs,
        flags,
      );
    } finally {
      reader.close();
    }
  };
