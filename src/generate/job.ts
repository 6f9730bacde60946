import path from 'node:path';
import { findConfigFile, readConfigFile, type ReadConfig } from '../config/config.ts';
import type { Settings } from '../config/types.ts';
import { UsageError } from '../model/errors.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { detectToolchain, type Toolchain } from '../project/toolchain.ts';
import type { Shard } from './find-sources.ts';
import type { Asked, Reader } from './reader.ts';
import { WatchedCases } from './watch/watched-cases.ts';

/** The flags that every command takes. Paths are as typed, from the current folder. */
export interface SharedFlags extends Omit<Settings, 'include' | 'visual' | 'environment'> {
  config?: string;
  maxCases?: number;
  seed?: number;
  json?: boolean;
  /** Taken by the commands that can spread their work over machines. */
  shard?: Shard;
}

export interface Progress {
  step(item: string): void;
  end(): void;
}

export interface JobStart {
  root: string;
  cwd: string;
  flags: SharedFlags;
  reader: Reader;
  /** Set under `--watch`. */
  watched?: WatchedCases;
  startProgress(verb: string, total: number, options?: { isSlow?: boolean }): Progress;
}

/** What one command works with. Paths are from the project root, with forward slashes. */
export interface Job extends JobStart {
  /** The flags laid over the config file. */
  settings: Settings & { testsRoot: string; suffix: string; ignore: string[] };
  configFile?: string;
  config?: ReadConfig;
  /** Differs whenever the config file's content does. */
  configAsked: Asked[];
  toolchain: Toolchain;
  /** The overrides and `components` entries that found a place so far. */
  used: Set<string>;
}

export async function openJob(start: JobStart): Promise<Job> {
  const { root, cwd, flags, reader } = start;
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
  const toolchain = detectToolchain(root, settings);
  return { ...start, settings, configFile, config, configAsked, toolchain, used: new Set() };
}
