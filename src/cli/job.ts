import fs from 'node:fs';
import path from 'node:path';
import { findConfigFile, readConfigFile, type ReadConfig } from '../config/config.ts';
import type { Settings } from '../config/types.ts';
import { UsageError } from '../model/errors.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { findRoot } from '../store/root.ts';
import type { SharedFlags } from './flags.ts';
import { detectToolchain, type Toolchain } from './project/toolchain.ts';
import { Reader, type Asked } from './reader.ts';

/** What one command works with. Paths are from the project root, with forward slashes. */
export interface Job {
  root: string;
  cwd: string;
  flags: SharedFlags;
  /** The flags laid over the config file. */
  settings: Settings & { testsRoot: string; suffix: string; ignore: string[] };
  config?: ReadConfig;
  /** Differs whenever the config file's content does. */
  configAsked: Asked[];
  toolchain: Toolchain;
  reader: Reader;
  /** The overrides and `components` entries that found a place so far. */
  used: Set<string>;
}

/** Runs `work`, and stops the compiler however it ends. */
export async function withJob<Result>(
  flags: SharedFlags,
  work: (job: Job) => Promise<Result> | Result,
): Promise<Result> {
  const cwd = fs.realpathSync.native(process.cwd());
  const root = findRoot(cwd);
  const reader = new Reader(root);
  try {
    return await work(await openJob(root, cwd, flags, reader));
  } finally {
    reader.close();
  }
}

export async function openJob(
  root: string,
  cwd: string,
  flags: SharedFlags,
  reader: Reader,
): Promise<Job> {
  const rooted = (typed: string | undefined): string | undefined =>
    typed === undefined
      ? undefined
      : relativeTo(root, path.resolve(cwd, typed.replaceAll('\\', '/'))) || '.';
  const existing = (file: string | undefined, what: string): string | undefined => {
    if (file === undefined || isFile(path.resolve(root, file))) return file;
    throw new UsageError({ file, cause: `The ${what} does not exist.`, remedy: 'Check the path.' });
  };

  reader.tsconfig = existing(rooted(flags.tsconfig), 'tsconfig');
  const configFile = existing(rooted(flags.config), 'config file') ?? findConfigFile(root);
  const [config, configAsked] = reader.listen(() =>
    configFile === undefined
      ? undefined
      : readConfigFile(configFile, reader.ask('config', configFile)),
  );
  const given = config?.settings ?? {};
  reader.tsconfig ??= existing(given.tsconfig, 'tsconfig');
  const settings: Job['settings'] = {
    ...given,
    testsRoot: rooted(flags.testsRoot) ?? given.testsRoot ?? 'tests',
    sourceRoot: rooted(flags.sourceRoot) ?? given.sourceRoot,
    suffix: flags.suffix ?? given.suffix ?? '.test',
    ignore: given.ignore ?? [],
    runner: flags.runner ?? given.runner,
    renderer: flags.renderer ?? given.renderer,
    visual:
      config?.visual &&
      (await import('../config/visual-settings.ts')).readVisualSettings(config.visual),
  };
  return {
    root,
    cwd,
    flags,
    settings,
    config,
    configAsked,
    toolchain: detectToolchain(root, settings),
    reader,
    used: new Set(),
  };
}
