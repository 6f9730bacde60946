import { findDomEnvironment } from './dom-environment.ts';
import { declaredRange, isInstalled } from './installed.ts';
import { packageForGlobals } from './jest-globals.ts';
import { missingTransform, TRANSFORMS } from './jest-transform.ts';
import { declaredIn } from './manifest.ts';
import { missingPackage, missingSelf, type Missing } from './missing.ts';
import { detectRunner, readRunnerSetup, type Runner, type RunnerSetup } from './runner-setup.ts';

export interface Toolchain {
  runner: Runner;
  renderer: 'dom' | 'test-renderer';
  /** The project draws with React Native. */
  native: boolean;
  /** Absent where `describe`, `test` and `expect` are used as globals. */
  importTestGlobalsFrom?: 'vitest' | '@jest/globals';
  /** The pragma that gives a test a DOM, such as `@jest-environment jsdom`. */
  environmentDocblock?: string;
  /** The tests run in Vitest's browser mode. */
  isInBrowser?: true;
  /** Vitest runs the tests of a file side by side. */
  isConcurrent?: true;
  /** What the tests need and the project lacks, in the order to install it. */
  missing: Missing[];
}

export const INIT_COMMAND = 'npx --no-install snappify init';

/** Works out how the project's tests must be written, without running any of its code. */
export function detectToolchain(
  root: string,
  wanted: Partial<Pick<Toolchain, 'runner' | 'renderer'>> & { environment?: string },
): Toolchain {
  const runner = wanted.runner ?? detectRunner(root);
  const setup = readRunnerSetup(root, runner);
  const native = ['react-native', 'expo'].some((name) => name in declaredIn(root));
  const hasReactDom = declaredRange(root, 'react-dom') || isInstalled(root, 'react-dom');
  const renderer = wanted.renderer ?? (hasReactDom && !native ? 'dom' : 'test-renderer');
  const dom = renderer === 'dom' ? findDomEnvironment(root, setup, wanted.environment) : {};
  const rendererPackage = renderer === 'dom' ? 'react-dom' : 'react-test-renderer';
  const globals = runner === 'jest' ? jestGlobals(root, setup) : { from: 'vitest' as const };
  const transform = runner === 'jest' ? missingTransform(root, setup) : undefined;
  const isConcurrent = /sequence\.concurrent(?![= ]false)|\bconcurrent["']?\s*:\s*true/.test(
    setup.script + setup.config,
  );

  const missing = [
    missingSelf(root),
    missingPackage(root, setup.launcher.name, 'the test runner'),
    dom.package === undefined ? undefined : missingPackage(root, dom.package, 'a DOM for tests'),
    missingPackage(root, rendererPackage, 'the renderer'),
    transform && { what: TRANSFORMS[transform], command: INIT_COMMAND },
    'missing' in globals ? globals.missing : undefined,
  ].filter((item) => item !== undefined);
  return {
    runner,
    renderer,
    native,
    ...(globals.from && { importTestGlobalsFrom: globals.from }),
    ...(dom.docblock && { environmentDocblock: dom.docblock }),
    ...(dom.isBrowser && { isInBrowser: true }),
    ...(isConcurrent && { isConcurrent }),
    missing,
  };
}

function jestGlobals(
  root: string,
  setup: RunnerSetup,
): { from?: '@jest/globals'; missing?: Missing } {
  const needed = packageForGlobals(root, setup);
  if (needed === undefined) return {};
  if (isInstalled(root, '@jest/globals')) return { from: '@jest/globals' };
  return { missing: missingPackage(root, needed, "Jest's functions and their types") };
}
