import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { SnappifyError } from '../model/errors.ts';

type Register = (title: string, body: () => void | Promise<void>, timeout?: number) => void;

interface RunnerApi {
  describe: Register;
  test: Register & { skip: Register };
  expect: ((value: unknown) => { toMatchSnapshot(...hint: string[]): void }) & {
    getState(): { testPath?: string; snapshotState?: { _updateSnapshot?: string } };
  };
  vi?: { importActual(specifier: string): Promise<unknown> };
}

/** Vitest has no public way to tell its snapshot mode, or a loaded module, while tests are collected. */
interface VitestWorker {
  config?: { snapshotOptions?: { updateSnapshot?: string } };
  evaluatedModules?: { getModulesByFile(file: string): Set<{ exports?: Exports }> | undefined };
}

export type Exports = Record<string, unknown>;

export const VITEST = Symbol.for('snappify.vitest');
const globalValue = <T>(key: string | symbol): T | undefined =>
  Reflect.get(globalThis, key) as T | undefined;
const vitestWorker = (): VitestWorker | undefined => globalValue('__vitest_worker__');
const requireFrom = (file: string): NodeJS.Require => createRequire(file);

export const runnerName = (): 'jest' | 'vitest' => (vitestWorker() ? 'vitest' : 'jest');

/** The running Jest or Vitest, whether or not it sets globals. */
export function runner(): RunnerApi {
  const api = globalValue<RunnerApi>(VITEST) ?? (globalThis as Partial<RunnerApi>);
  if (api.describe && api.test && api.expect) return api as RunnerApi;
  if (process.env.JEST_WORKER_ID)
    return requireFrom(path.resolve('index.js'))('@jest/globals') as RunnerApi;
  throw new SnappifyError({
    cause: 'No test runner is running.',
    remedy: 'Call this in a test file that Jest or Vitest runs.',
  });
}

export const testPath = (): string | undefined => runner().expect.getState().testPath;

/** Whether the runner is in its CI mode, in which it writes no snapshots. */
export function isCi(): boolean {
  const mode =
    vitestWorker()?.config?.snapshotOptions?.updateSnapshot ??
    runner().expect.getState().snapshotState?._updateSnapshot;
  return mode === undefined ? Boolean(process.env.CI) : mode === 'none';
}

/** Loads a file, by absolute path, or a package through the runner's transforms. */
export async function importThroughRunner(specifier: string): Promise<Exports> {
  const { vi } = runner();
  if (vi) return (await vi.importActual(specifier)) as Exports;
  const isUrlNeeded =
    process.platform === 'win32' && path.isAbsolute(specifier) && typeof require === 'undefined';
  return (await import(
    /* @vite-ignore */ isUrlNeeded ? pathToFileURL(specifier).href : specifier
  )) as Exports;
}

/** The exports of a module without waiting: under Jest's CommonJS any, and elsewhere a loaded one. */
export function exportsNow(specifier: string, importer: string): Exports | undefined {
  const [evaluated] =
    vitestWorker()?.evaluatedModules?.getModulesByFile(specifier.split(path.sep).join('/')) ?? [];
  if (evaluated) return evaluated.exports;
  if (path.isAbsolute(specifier) && typeof require === 'undefined') return undefined;
  const loaded = requireFrom(importer)(specifier) as Exports;
  return loaded.__esModule ? loaded : { ...loaded, default: loaded };
}
