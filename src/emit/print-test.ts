import type { Case, Suite } from '../model/case.ts';
import type { Dialect } from '../model/component.ts';
import { checkTitle } from '../model/titles.ts';
import { ModuleText, quote } from './module-text.ts';
import {
  printChildrenType,
  printComponentTag,
  printHookedSubject,
  printSurrounded,
} from './print-case.ts';
import { printObject, printValue } from './print-value.ts';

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
}

const MAX_INLINE_SURROUNDINGS = 90;

/** The unformatted text of the test file at `file`, a path from the project root. */
export function printTest(file: string, suites: Suite[], style: TestStyle): string {
  const module = new ModuleText(file, style.dialect);
  for (const { component } of suites) printComponentTag(module, component);
  const from = style.importTestGlobalsFrom;
  const names = style.isConcurrent ? ['describe', 'test'] : ['describe', 'expect', 'test'];
  for (const name of from ? names : []) module.refer({ kind: 'import', from: from!, name }, name);
  const timeout = style.native && style.runner === 'jest' ? [printLongerTimeout(module, from)] : [];
  const body = [...timeout, ...suites.map((suite) => printSuite(module, suite, style))].join(
    '\n\n',
  );
  return (
    (style.environmentDocblock ? `/** ${style.environmentDocblock} */\n` : '') + module.print(body)
  );
}

/** React Native is compiled as it is first drawn, which on a cold cache outlasts Jest's five seconds. */
const printLongerTimeout = (module: ModuleText, from: string | undefined): string =>
  `${from ? module.refer({ kind: 'import', from, name: 'jest' }) : 'jest'}.setTimeout(60_000);`;

function printSuite(
  module: ModuleText,
  suite: Suite,
  { renderer, isConcurrent }: TestStyle,
): string {
  const { component, cases, switches = [] } = suite;
  const render = module.refer({ kind: 'import', from: 'snappify', name: 'render' });
  const tests = cases.flatMap((entry) => {
    const { title, play, checks = {}, customChecks } = entry;
    const { declaration, jsx } = printHookedSubject(module, component, entry);
    const call = (more: [string, string][]): string => {
      const options: [string, string][] = [];
      if (renderer) options.push(['renderer', quote(renderer)]);
      if (play !== undefined || more.length > 0 || switches.includes('hideProviders'))
        options.push(['component', printComponentTag(module, component)]);
      options.push(...switches.map((name): [string, string] => [name, 'true']));
      if (play !== undefined) options.push(['play', printValue(module, play)]);
      options.push(...more);
      return `await ${render}(${printTree(module, suite, entry, jsx)}${options.length > 0 ? `, ${printObject(options)}` : ''})`;
    };
    const custom: [string, string][] =
      customChecks === undefined ? [] : [['customChecks', printValue(module, customChecks)]];
    return [
      `test(${quote(title)}, async (${isConcurrent ? '{ expect }' : ''}) => { ${declaration} expect(${call([])}).toMatchSnapshot(); });`,
      ...Object.entries(checks).map(
        ([name, argument]) =>
          `test(${quote(checkTitle(title, name))}, async () => { ${declaration} ${call([['checks', printObject([[name, printValue(module, argument)]])], ...custom])}; });`,
      ),
    ];
  });
  return `describe(${quote(component.name)}, () => {\n${tests.join('\n\n')}\n});`;
}

/** Long surroundings that several cases share are written once. */
function printTree(module: ModuleText, { cases }: Suite, entry: Case, subject: string): string {
  const around = printSurrounded(module, entry.surroundings, '{children}');
  const sharers = cases.filter(
    ({ surroundings }) => JSON.stringify(surroundings) === JSON.stringify(entry.surroundings),
  );
  if (around.length <= MAX_INLINE_SURROUNDINGS || sharers.length < 2)
    return printSurrounded(module, entry.surroundings, subject);
  const name = module.helper(around, 'surround', (helper) => {
    const annotation = module.dialect.typescript ? `: ${printChildrenType(module)}` : '';
    return `const ${helper} = (children${annotation}) => (${around});`;
  });
  return `${name}(${subject})`;
}
