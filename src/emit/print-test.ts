import { baseOfCase, isDataLayer, namedBaseOf, type Case, type Suite } from '../model/case.ts';
import { SLOW_TEST_TIMEOUT } from '../model/steps.ts';
import { checkTitle, INTERACTIONS } from '../model/titles.ts';
import { importOf } from '../model/value.ts';
import { ModuleText, quote } from './module-text.ts';
import { printComponentTag, printHookedSubject, printSurrounded } from './print-case.ts';
import { DataPrinter } from './print-data.ts';
import { printProviders } from './print-providers.ts';
import { printSteps } from './print-steps.ts';
import { printObject, printValue } from './print-value.ts';
import type { PlaceModule } from './provider-module.ts';
import { subjectPrinter } from './shared-props.ts';
import { printTestFile, type TestStyle } from './test-file.ts';

type Options = [name: string, text: string][];

/** One case, as the parts of a call of `render`. */
interface PrintedCase {
  entry: Case;
  /** What must stand before the call. */
  declaration: string;
  jsx: string;
  options: Options;
}

/** The unformatted text of the test file at `file`, a path from the project root. */
export function printTest(
  file: string,
  suites: Suite[],
  style: TestStyle,
  place: PlaceModule,
): string {
  const module = new ModuleText(file, style.dialect);
  return printTestFile(module, suites, style, (suite) => {
    const renderName = suites.length > 1 ? `render${suite.component.name}` : 'render';
    return printSuite(module, suite, style, place, renderName);
  });
}

function printCases(
  module: ModuleText,
  suite: Suite,
  { renderer, native }: TestStyle,
  place: PlaceModule,
  data: DataPrinter,
): PrintedCase[] {
  const { component, cases, switches = [] } = suite;
  const printOwn = subjectPrinter(module, suite);
  return cases.map((entry) => {
    const { declaration, jsx } = printHookedSubject(module, component, entry, printOwn(entry));
    const { providers, inline } = printProviders(
      module,
      entry.surroundings.filter((layer) => !isDataLayer(layer)),
      cases[0]!.surroundings,
      place,
      !cases.some(({ surroundings }) => surroundings.some(isDataLayer)),
    );
    const options: Options = [];
    if (providers) options.push(['providers', providers]);
    if (renderer) options.push(['renderer', quote(renderer)]);
    const plays = (entry.play ?? entry.checks ?? entry.steps) !== undefined;
    if ((plays && inline.length > 0) || switches.includes('hideProviders'))
      options.push(['component', printComponentTag(module, component)]);
    options.push(...switches.map((name): Options[number] => [name, 'true']));
    const ownData = data.printOwn(entry);
    if (ownData) options.push(['data', ownData]);
    const base = baseOfCase(suite, entry);
    const declare = (name: string): string =>
      `const ${name} = () => (${printSurrounded(module, inline, printOwn(base!))});`;
    if (base)
      options.push([
        'comparedWith',
        `${module.helper(`first ${component.name}`, `first${component.name}`, declare)}()`,
      ]);
    const steps = entry.steps && printSteps(entry.steps, native || renderer === 'test-renderer');
    if (steps && entry.isInteraction) options.push(['interaction', steps]);
    else if (steps) {
      const type = module.dialect.typescript ? `: ${module.referToType('snappify', 'Steps')}` : '';
      options.push([
        'before',
        module.helper(steps, 'reveal', (name) => `const ${name}${type} = ${steps};`),
      ]);
    }
    if (entry.play !== undefined) options.push(['play', printValue(module, entry.play)]);
    return { entry, declaration, jsx: printSurrounded(module, inline, jsx), options };
  });
}

/** The options that every case has, as the first has them. */
const commonOptions = (cases: PrintedCase[]): Options =>
  cases[0]!.options.filter(
    ([name]) =>
      !['play', 'data', 'interaction'].includes(name) &&
      cases.every(({ options }) => options.some(([other]) => other === name)),
  );

/** `loaded` gives `renderLoaded`, and `required props only` gives `renderRequiredProps`. */
const nameOfBase = (title: string): string =>
  `render${(title.match(/[a-z]+/gi) ?? ['base'])
    .slice(0, 2)
    .map((word) => word[0]!.toUpperCase() + word.slice(1))
    .join('')}`;

function printSuite(
  module: ModuleText,
  suite: Suite,
  style: TestStyle,
  place: PlaceModule,
  renderName: string,
): string {
  const data = new DataPrinter(module, suite, place);
  const usualData = data.printUsual();
  const cases = printCases(module, suite, style, place, data);
  const common: Options = [
    ...commonOptions(cases),
    ...(usualData ? [['data', usualData] as Options[number]] : []),
  ];
  const render =
    common.length === 0
      ? module.refer(importOf('snappify', 'render'))
      : module.helper(
          `render ${suite.component.name}`,
          renderName,
          (name) =>
            `const ${name} = ${module.refer(importOf('snappify', 'renderWith'))}(${printObject(common)});`,
        );
  const callOf = ({ jsx, options }: PrintedCase, more: Options = []): string => {
    const own = [
      ...options.filter((option) => !common.some((shared) => shared.join() === option.join())),
      ...more,
    ];
    return `${render}(${jsx}${own.length > 0 ? `, ${printObject(own)}` : ''})`;
  };
  /** The cases that others are compared with, each with the name of the function that renders it. */
  const bases = new Map(
    cases
      .filter(({ entry }) => suite.cases.some((other) => namedBaseOf(suite.cases, other) === entry))
      .map((base) => {
        const body = base.declaration
          ? `{ ${base.declaration} return ${callOf(base)}; }`
          : callOf(base);
        const key = `base ${suite.component.name} ${base.entry.title}`;
        return [
          base.entry,
          module.helper(
            key,
            nameOfBase(base.entry.title),
            (name) => `const ${name} = () => ${body};`,
          ),
        ];
      }),
  );
  const printTests = (printed: PrintedCase): string[] => {
    const { entry, declaration } = printed;
    const { title, checks = {}, customChecks } = entry;
    const timeout = entry.isSlow ? `, ${SLOW_TEST_TIMEOUT}` : '';
    const call = (more: Options): string => `await ${callOf(printed, more)}`;
    const base = namedBaseOf(suite.cases, entry);
    const body = bases.has(entry)
      ? `expect(await ${bases.get(entry)}())`
      : `${declaration} expect(${call(base ? [['comparedWith', bases.get(base)!]] : [])})`;
    const custom: Options =
      customChecks === undefined ? [] : [['customChecks', printValue(module, customChecks)]];
    return [
      `${style.testName}(${quote(title)}, async (${style.isConcurrent ? '{ expect }' : ''}) => { ${body}.toMatchSnapshot(); }${timeout});`,
      ...Object.entries(checks).map(
        ([name, argument]) =>
          `${style.testName}(${quote(checkTitle(title, name))}, async () => { ${declaration} ${call([['checks', printObject([[name, printValue(module, argument)]])], ...custom])}; });`,
      ),
    ];
  };
  const group = (title: string, tests: string[]): string =>
    `describe(${quote(title)}, () => {\n${tests.join('\n\n')}\n});`;
  const interactions = cases.filter(({ entry }) => entry.isInteraction).flatMap(printTests);
  return group(suite.component.name, [
    ...cases.filter(({ entry }) => !entry.isInteraction).flatMap(printTests),
    ...(interactions.length > 0 ? [group(INTERACTIONS, interactions)] : []),
  ]);
}
