import { isDataLayer, type Case, type Suite } from '../model/case.ts';
import { checkTitle } from '../model/titles.ts';
import { ModuleText, quote, SET_UP_LINE } from './module-text.ts';
import {
  printComponentTag,
  printHookedSubject,
  printSurrounded,
  printSurrounder,
} from './print-case.ts';
import { printObject, printValue } from './print-value.ts';
import { MAX_INLINE_SURROUNDINGS, printTestFile, type TestStyle } from './test-file.ts';

/**
 * The test as the first release printed it. It is never written: a file that means the same is up to
 * date, and is left alone.
 */
export function printInFirstLayout(file: string, suites: Suite[], style: TestStyle): string {
  const module = new ModuleText(file, style.dialect, { isFirstLayout: true });
  return printTestFile(module, suites, { ...style, testName: 'test' }, (suite) =>
    printSuite(module, suite, style),
  ).replace(SET_UP_LINE, '');
}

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
  const name = module.helper(
    around,
    'surround',
    (helper) => `const ${helper} = ${printSurrounder(module, entry.surroundings)};`,
  );
  return `${name}(${subject})`;
}

/** That release had neither steps nor data. */
export const fitsFirstLayout = (suites: Suite[]): boolean =>
  suites.every(
    ({ cases, isHuge }) =>
      !isHuge &&
      cases.every(({ steps, surroundings }) => !steps && !surroundings.some(isDataLayer)),
  );
