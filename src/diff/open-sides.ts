import fs from 'node:fs';
import path from 'node:path';
import { type Job, openJob } from '../generate/job.ts';
import { Reader } from '../generate/reader.ts';
import { isFile } from '../model/support/paths.ts';
import { blameBase, Side } from './side.ts';
import type { Trees } from './trees.ts';

const SET_UP = /^(jest|vitest|babel|snappify)\.config\.\w+$/;

function jobIn(root: string, job: Job): Promise<Job> {
  const flags = {
    ...job.flags,
    runner: job.toolchain.runner,
    testsRoot: job.settings.testsRoot,
    config: job.configFile,
    tsconfig: job.flags.tsconfig && job.reader.tsconfig,
  };
  const silent = { step() {}, end() {} };
  return openJob({ root, cwd: root, flags, reader: new Reader(root), startProgress: () => silent });
}

/** The runner may have come with this very change, so the base gets the configs that it lacks. */
function lendSetUp({ base, head }: Trees, { configFile }: Job): void {
  const stems = fs.readdirSync(base).map((name) => path.parse(name).name);
  const lacking = fs
    .readdirSync(head)
    .filter((name) => SET_UP.test(name) && !stems.includes(path.parse(name).name));
  for (const name of [...lacking, ...(configFile ? [configFile] : [])])
    if (!isFile(path.join(base, name))) fs.cpSync(path.join(head, name), path.join(base, name));
}

/** Reads the components of `sources` on both sides. `gone` are the files that only the base has. */
export async function openSides(
  job: Job,
  trees: Trees,
  { sources, gone, changed }: Record<'sources' | 'gone' | 'changed', string[]>,
): Promise<[base: Side, head: Side]> {
  const head = new Side(await jobIn(trees.head, job), sources, false, changed);
  const atBase = [...sources, ...gone.filter((file) => !file.startsWith('../'))].filter((source) =>
    isFile(path.join(trees.base, source)),
  );
  if (atBase.length === 0) return [new Side({ ...head.job, root: trees.base }, [], true), head];
  lendSetUp(trees, job);
  const base = await jobIn(trees.base, job)
    .then((opened) => new Side(opened, atBase, true))
    .catch(blameBase);
  return [base, head];
}
