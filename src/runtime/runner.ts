import { SnappifyError } from '../model/errors.ts';
import { node } from './node.ts';

type Body = (...context: { expect?: RunnerApi['expect'] }[]) => void | Promise<void>;
type Register = (title: string, body: Body, timeout?: number) => void;

interface RunnerApi {
  describe: Register;
  test: Register & { skip: Register };
  beforeAll: (body: Body, timeout?: number) => void;
  beforeEach: (body: Body) => void;
  afterEach: (body: Body) => void;
  afterAll: (body: Body) => void;
  /** Only Vitest has it. */
  onTestFinished?: (body: () => void) => void;
  expect: ((value: unknown) => { toMatchSnapshot(...hint: string[]): void }) & {
    getState(): {
      testPath?: string;
      currentTestName?: string;
      snapshotState?: { _updateSnapshot?: string };
    };
  };
  vi?: { importActual(specifier: string): Promise<unknown> };
}

interface JestObject {
  fn(): unknown;
  doMock(name: string, make: () => unknown): void;
  dontMock(name: string): void;
}

export type Loaded = { exports?: Record<string, unknown> } | undefined;

/** Vitest has no public way to tell its snapshot mode, or a loaded module, while tests are collected. */
interface VitestWorker {
  filepath?: string;
  current?: { type: string };
  config?: { root?: string; setupFiles?: string[]; snapshotOptions?: { updateSnapshot?: string } };
  /** What `import.meta.env` gives, from Vitest 4 on. */
  metaEnv?: object;
  evaluatedModules?: { idToModuleMap: Map<string, Loaded> };
  /** Before Vitest 4. */
  moduleCache?: Map<string, Loaded>;
}

export const VITEST = Symbol.for('snappify.vitest');
export const globalValue = <T>(key: string | symbol): T | undefined =>
  Reflect.get(globalThis, key) as T | undefined;
export const vitestWorker = (): VitestWorker | undefined => globalValue('__vitest_worker__');
export const requireFrom = (file = node!.path.resolve('index.js')): NodeJS.Require =>
  node!.createRequire(file);

export const runnerName = (): 'jest' | 'vitest' => (vitestWorker() ? 'vitest' : 'jest');
export const isJestEsm = (): boolean => !vitestWorker() && typeof require === 'undefined';
export const jestGlobals = (): RunnerApi & { jest: JestObject } =>
  requireFrom()('@jest/globals') as ReturnType<typeof jestGlobals>;

const apiAtHand = (): Partial<RunnerApi> =>
  globalValue<RunnerApi>(VITEST) ??
  // The browser's build cannot import Vitest, and needs only its `expect`.
  (node
    ? (globalThis as Partial<RunnerApi>)
    : { expect: globalValue(Symbol.for('expect-global')) });

/** The running Jest or Vitest, whether or not it sets globals. */
export function runner(): RunnerApi {
  const api = apiAtHand();
  if (api.describe && api.test && api.expect) return api as RunnerApi;
  if (!node && api.expect) return api as RunnerApi;
  if (node && process.env.JEST_WORKER_ID) return jestGlobals();
  throw new SnappifyError({
    cause: 'No test runner is running.',
    remedy: 'Call this in a test file that Jest or Vitest runs.',
  });
}

export const testPath = (): string | undefined =>
  vitestWorker()?.filepath ?? runner().expect.getState().testPath;

/** Undefined outside a runner. */
export const runningTestPath = (): string | undefined =>
  vitestWorker()?.filepath ?? apiAtHand().expect?.getState?.().testPath;

/** Undefined outside a runner. */
export const testTitle = (): string | undefined => apiAtHand().expect?.getState?.().currentTestName;

/** False while a test file and its modules load. */
export const isTestRunning = (): boolean =>
  vitestWorker() ? vitestWorker()!.current?.type === 'test' : testTitle() !== undefined;

/** Whether the runner is in its CI mode, in which it writes no snapshots. */
export function isCi(): boolean {
  const mode =
    vitestWorker()?.config?.snapshotOptions?.updateSnapshot ??
    runner().expect.getState().snapshotState?._updateSnapshot;
  return mode === undefined ? Boolean(process.env.CI) : mode === 'none';
}
