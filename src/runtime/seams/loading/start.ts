import path from 'node:path';
import { findRoot } from '../../../store/root.ts';
import { loadedModules } from '../../modules.ts';
import { supplyBrowserApis, supplyCanvas } from '../../render/browser/stand-ins.ts';
import { hasDocument } from '../../render/host.ts';
// It supplies and wraps what a render needs of every module that loads later.
import '../../render/mount-pinned.ts';
import { Patches } from '../../render/patches.ts';
import { pinLocale } from '../../render/pins/locale.ts';
import { pinTimeZone } from '../../render/pins/time-zone.ts';
import { globalValue, isJestEsm, isTestRunning, runner, vitestWorker } from '../../runner.ts';
import { pinClockWhile } from './clock.ts';
import { isProjectFile } from './code-origin.ts';
import { hideVariables } from './environment.ts';
import { currentSearch, evaluate } from './evaluate.ts';
import { HIDE_VALUES } from './leaked-values.ts';
import { moduleCallOf } from './module-call.ts';
import { hookModules, type ModuleHook } from './module-hook.ts';
import { kindOfTest, OWN_TEST, ownTest, type OwnTest } from './own-test.ts';
import { privateValueHider } from './private-values.ts';
import { heldActionsOf, mayHaveServerActions, stopAtDirectives } from './server-actions.ts';

const STARTED = Symbol.for('snappify.loading.started');

/** Unlike `expect`, this is there whether or not Jest sets globals. */
const jestState = (): { testPath?: string } | undefined =>
  globalValue<{ state?: object }>(Symbol.for('$$jest-matchers-object'))?.state;

function currentTestFile(): string | undefined {
  const file = vitestWorker()?.filepath ?? jestState()?.testPath;
  return file && path.normalize(file);
}

/** The actions of what a setup file or an earlier import has loaded, as far as they can be replaced. */
function holdLoadedActions(patches: Patches): void {
  for (const [file, exportsOf] of loadedModules())
    if (isProjectFile(file) && mayHaveServerActions(file))
      patches.setAll(exportsOf(), heldActionsOf(file, exportsOf()));
}

/** What a render pins, for the modules that load before it. */
function pinForLoading(patches: Patches, { kind }: OwnTest): void {
  if (hasDocument()) {
    supplyBrowserApis(patches);
    supplyCanvas(patches);
  }
  // Jest compiles all ES modules before it runs the first, so the hook sees none of them.
  pinClockWhile(
    patches,
    () => currentSearch() !== undefined || (kind === 'written' && isJestEsm()),
  );
  pinTimeZone(patches);
  pinLocale(patches);
}

/** Runs before the first import of each of Snappify's test files. `patches` last until its end. */
function beginTestFile(patches: Patches, test: OwnTest): void {
  patches.set(globalThis, OWN_TEST, test);
  holdLoadedActions(patches);
  patches.set(globalThis, HIDE_VALUES, privateValueHider(test));
  if (test.kind === 'earlier') return;
  hideVariables(patches, currentSearch);
  const pins = new Patches();
  patches.onRestore(() => pins.restore());
  pinForLoading(pins, test);
  if (test.kind === 'mixed' && !isTestRunning()) runner().beforeEach(() => pins.restore());
}

/** Prepares each of Snappify's test files that this global object runs, and leaves all others alone. */
export function startLoading(): void {
  const started = globalValue<() => void>(STARTED);
  if (started) return started();
  if (!vitestWorker() && !process.env.JEST_WORKER_ID) return;
  const patches = new Patches();
  let begun: string | undefined;

  const begin = (): void => {
    const file = currentTestFile();
    if (file === undefined || file === begun) return;
    patches.restore();
    begun = file;
    const kind = kindOfTest(file);
    if (!kind) return;
    beginTestFile(patches, { file, kind, root: findRoot(path.dirname(file)) });
    // Jest's process goes on to the project's teardown. A worker of Vitest ends with its last file.
    if (!vitestWorker() && !isTestRunning()) runner().afterAll(() => patches.restore());
  };

  const onCompile: ModuleHook['onCompile'] = (file, code) => {
    // Where test files share modules, Snappify loads once, and only this tells of the next file.
    if (currentTestFile() !== begun) patches.restore();
    if (file === currentTestFile()) begin();
    const test = ownTest();
    if (!test || file === test.file || !isProjectFile(file)) return undefined;
    return {
      code: mayHaveServerActions(file) ? stopAtDirectives(code) : code,
      wrap:
        (body, parameters) =>
        (...args) =>
          evaluate(file, moduleCallOf(body, args, parameters), test),
    };
  };

  Reflect.set(globalThis, STARTED, begin);
  hookModules({ onCompile, onLeave: () => patches.restore() });
  begin();
}
