import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { SnappifyError } from '../model/errors.ts';

type Body = () => void | Promise<void>;
type Register = (title: string, body: Body, timeout?: number) => void;

interface RunnerApi {
  describe: Register;
  test: Register & { skip: Register };
  beforeAll: (body: Body, timeout?: number) => void;
  expect: ((value: unknown) => { toMatchSnapshot(...hint: string[]): void }) & {
    getState(): { testPath?: string; snapshotState?: { _updateSnapshot?: string } };
  };
  vi?: { importActual(specifier: string): Promise<unknown> };
}

export type Exports = Record<string, unknown>;
type Loaded = { file?: string; exports?: Exports } | undefined;

/** Vitest has no public way to tell its snapshot mode, or a loaded module, while tests are collected. */
interface VitestWorker {
  filepath?: string;
  config?: { snapshotOptions?: { updateSnapshot?: string } };
  evaluatedModules?: { idToModuleMap: Map<string, Loaded> };
  /** Before Vitest 4. */
  moduleCache?: Map<string, Loaded>;
}

/** Nor has it one to import on a test's behalf, so that the test's mocks apply. */
interface VitestMocker {
  resolveId(specifier: string, importer?: string): Promise<{ id: string }>;
  moduleRunner?: { import(id: string): Promise<Exports> };
}

export const VITEST = Symbol.for('snappify.vitest');
const globalValue = <T>(key: string | symbol): T | undefined =>
  Reflect.get(globalThis, key) as T | undefined;
export const vitestWorker = (): VitestWorker | undefined => globalValue('__vitest_worker__');
const requireFrom = (file = path.resolve('index.js')): NodeJS.Require => createRequire(file);

export const runnerName = (): 'jest' | 'vitest' => (vitestWorker() ? 'vitest' : 'jest');
export const isJestEsm = (): boolean => !vitestWorker() && typeof require === 'undefined';
export const jestGlobals = (): RunnerApi & { jest: { fn(): unknown } } =>
  requireFrom()('@jest/globals') as ReturnType<typeof jestGlobals>;

/** The running Jest or Vitest, whether or not it sets globals. */
export function runner(): RunnerApi {
  const api = globalValue<RunnerApi>(VITEST) ?? (globalThis as Partial<RunnerApi>);
  if (api.describe && api.test && api.expect) return api as RunnerApi;
  if (process.env.JEST_WORKER_ID) return jestGlobals();
  throw new SnappifyError({
    cause: 'No test runner is running.',
    remedy: 'Call this in a test file that Jest or Vitest runs.',
  });
}

export const testPath = (): string | undefined =>
  vitestWorker()?.filepath ?? runner().expect.getState().testPath;

/** Whether the runner is in its CI mode, in which it writes no snapshots. */
export function isCi(): boolean {
  const mode =
    vitestWorker()?.config?.snapshotOptions?.updateSnapshot ??
    runner().expect.getState().snapshotState?._updateSnapshot;
  return mode === undefined ? Boolean(process.env.CI) : mode === 'none';
}

/** What an import would give for a value from `require`. */
function asModule(loaded: unknown): Exports {
  const exports = loaded as Exports | undefined;
  const isModule = exports?.__esModule || Reflect.get(Object(exports), Symbol.toStringTag);
  return isModule ? exports! : Object.create(Object(exports), { default: { value: loaded } });
}

/** Loads a file, by absolute path, or a package, as the running test would import it. */
export async function importThroughRunner(specifier: string): Promise<Exports> {
  if (isJestEsm()) {
    const isUrlNeeded = process.platform === 'win32' && path.isAbsolute(specifier);
    return (await import(
      /* @vite-ignore */ isUrlNeeded ? pathToFileURL(specifier).href : specifier
    )) as Exports;
  }
  if (!vitestWorker()) return asModule(requireFrom(testPath())(specifier));
  const mocker = globalValue<VitestMocker>('__vitest_mocker__');
  if (mocker?.moduleRunner)
    return mocker.moduleRunner.import((await mocker.resolveId(specifier, testPath())).id);
  return (await runner().vi!.importActual(specifier)) as Exports;
}

/** The modules that the running test has loaded, by absolute path. */
export function loadedModules(): Map<string, () => Exports> {
  const worker = vitestWorker();
  const { cache } = requireFrom();
  const modules: Iterable<[string, Loaded]> =
    worker?.evaluatedModules?.idToModuleMap ??
    worker?.moduleCache ??
    Object.keys(cache).map((file) => [file, cache[file]]);
  return new Map(
    [...modules].flatMap(([id, module]) =>
      module?.exports
        ? [[path.normalize(id), () => (worker ? module.exports! : asModule(module.exports))]]
        : [],
    ),
  );
}

/** The exports of a module without waiting: under Jest's CommonJS any, and elsewhere a loaded one. */
export function exportsNow(specifier: string, importer: string): Exports | undefined {
  const isFile = path.isAbsolute(specifier);
  if (isFile && (vitestWorker() || isJestEsm())) return loadedModules().get(specifier)?.();
  try {
    return asModule(requireFrom(importer)(specifier));
  } catch (error) {
    // A package that is an ES module, or that needs the runner's transforms, can only be waited for.
    if (vitestWorker() || isJestEsm()) return undefined;
    throw error;
  }
}
