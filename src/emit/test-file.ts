import { modulesReplacedIn, type Suite } from '../model/case.ts';
import type { Dialect } from '../model/component.ts';
import { importOf } from '../model/value.ts';
import { ModuleText, SET_UP_LINE } from './module-text.ts';
import { printComponentTag } from './print-case.ts';
import { printModuleMock } from './print-data.ts';

export interface TestStyle {
  dialect: Dialect;
  /** Passed to `render` where it is not the one that `render` would choose. */
  renderer?: 'dom' | 'test-renderer';
  importTestGlobalsFrom?: string;
  environmentDocblock?: string;
  runner: 'jest' | 'vitest';
  native: boolean;
  /** Tests run side by side, where only the `expect` of each knows its snapshot. */
  isConcurrent?: true;
  testName: 'test' | 'it';
}

/** Surroundings of up to this many characters are written out in each test. */
export const MAX_INLINE_SURROUNDINGS = 90;

/** What stands around the suites: the pragma, the imports, and the runner's set-up. */
export function printTestFile(
  module: ModuleText,
  suites: Suite[],
  style: TestStyle,
  printSuite: (suite: Suite) => string,
): string {
  for (const { component } of suites) printComponentTag(module, component);
  const from = style.importTestGlobalsFrom;
  const names = ['describe', ...(style.isConcurrent ? [] : ['expect']), style.testName];
  for (const name of from ? names : []) module.refer(importOf(from!, name), name);
  const timeout = style.native && style.runner === 'jest' ? [printLongerTimeout(module, from)] : [];
  const mocks = modulesReplacedIn(suites).flatMap((replaced) => {
    module.refer(importOf(replaced.from, '*'));
    return printModuleMock(
      module.specifierOf(replaced.from),
      replaced,
      style.runner,
      style.dialect.typescript,
    );
  });
  if (mocks.length > 0 && from)
    module.refer(importOf(from, style.runner === 'jest' ? 'jest' : 'vi'));
  // Where test files share their modules, those loaded earlier know nothing of this file's mocks.
  const reset = style.runner === 'vitest' ? ['vi.hoisted(() => vi.resetModules());'] : [];
  if (mocks.length > 0) module.statement([...reset, ...mocks].join('\n'));
  const body = [...timeout, ...suites.map(printSuite)].join('\n\n');
  const docblock = style.environmentDocblock ? `/** ${style.environmentDocblock} */\n` : '';
  return docblock + SET_UP_LINE + module.print(body);
}

/** React Native is compiled as it is first drawn, which on a cold cache outlasts Jest's five seconds. */
const printLongerTimeout = (module: ModuleText, from: string | undefined): string =>
  `${from ? module.refer(importOf(from, 'jest')) : 'jest'}.setTimeout(60_000);`;
