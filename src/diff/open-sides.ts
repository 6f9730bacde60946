import fs from 'node:fs';
import path from 'node:path';
import { type Job, openJob } from '../generate/job.ts';
import { Reader } from '../generate/reader.ts';
import { isFile } from '../model/support/paths.ts';
import { detectToolchain } from '../project/toolchain.ts';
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

/**
 * The runner may have come with this very change. So the base gets the configs that it lacks, or
 * all of them where it could not run a test with its own.
 */
function lendSetUp({ base, head }: Trees, { configFile, toolchain }: Job): void {
  const configsIn = (folder: string): string[] =>
    fs.readdirSync(folder).filter((name) => SET_UP.test(name));
  const lend = (names: string[]): void => {
    for (const name of names) fs.cpSync(path.join(head, name), path.join(base, name));
  };
  const stems = configsIn(base).map((name) => path.parse(name).name);
  lend(configsIn(head).filter((name) => !stems.includes(path.parse(name).name)));
  if (configFile && !isFile(path.join(base, configFile))) lend([configFile]);
  if (detectToolchain(base, toolchain).missing.length === 0) return;
  for (const name of configsIn(base)) fs.rmSync(path.join(base, name));
  lend([...configsIn(head), ...['package.json'].filter((name) => isFile(path.join(head, name)))]);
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
  try {
    lendSetUp(trees, job);
    return [new Side(await jobIn(trees.base, job), atBase, true), head];
  } catch (error) {
    return blameBase(error);
  }
}
