import { ModuleText, quote } from '../../emit/module-text.ts';
import { printComponentTag, printSurrounded } from '../../emit/print-case.ts';
import { printElement } from '../../emit/print-element.ts';
import { printSteps } from '../../emit/print-steps.ts';
import { printObject, printProp, printValue } from '../../emit/print-value.ts';
import type { Case, Suite, Surrounding } from '../../model/case.ts';
import type { Component, Dialect } from '../../model/component.ts';
import type { Reference } from '../../model/value.ts';
import { argsOf, hookedProps } from './story-args.ts';
import { storyNames } from './story-names.ts';

export interface StoriesStyle {
  dialect: Dialect;
  /** The package with `Meta` and `StoryObj`. */
  framework: string;
  /** The package with `fn` and Testing Library. */
  testing: string;
  /** The component is async, which Storybook draws only when told. */
  isAsync: boolean;
}

type Entries = [name: string, text: string][];

const LIBRARY = ['configure', 'fireEvent', 'userEvent', 'waitFor', 'within'];

const exportOf = (from: string, name: string): Reference => ({ kind: 'import', from, name });

/** A helper with no text only takes a name. */
const reserve = (module: ModuleText, key: string, name: string): string =>
  module.helper(`name ${key}`, name, () => '');

/** A parent that supplies no context works on its child element, which a decorator would hide. */
function inspectsChild({ needs }: Component, { id, type }: Surrounding): boolean {
  return typeof type !== 'string' && needs.find((need) => need.id === id)?.provides.length === 0;
}

function printSurroundings(
  module: ModuleText,
  component: Component,
  { surroundings, props }: Case,
  story: string,
): Entries {
  const outer = surroundings.findLastIndex((each) => !inspectsChild(component, each)) + 1;
  const [decorating, inspecting] = [surroundings.slice(0, outer), surroundings.slice(outer)];
  const entries: Entries = [];
  if (decorating.length > 0) {
    entries.push([
      'decorators',
      `[(${story}) => (${printSurrounded(module, decorating, `<${story} />`)})]`,
    ]);
  }
  const hooked = hookedProps(props);
  const hasHooks = Object.keys(hooked).length > 0;
  if (inspecting.length > 0 || hasHooks) {
    const element = { kind: 'element' as const, type: component.reference, props: hooked };
    const tree = printSurrounded(
      module,
      inspecting,
      printElement(module, element, { spread: 'args' }),
    );
    entries.push([
      'render',
      hasHooks ? `function Render(args) { return (${tree}); }` : `(args) => (${tree})`,
    ]);
  }
  return entries;
}

function printPlay(
  module: ModuleText,
  { play, steps, checks, customChecks }: Case,
  testing: string,
): Entries {
  if (play === undefined && !checks && !steps) return [];
  const library = module.helper('library', 'library', (name) => {
    const members = LIBRARY.map((member): Entries[number] => [
      member,
      module.refer(exportOf(testing, member)),
    ]);
    return `const ${name} = { ${members.map(([member, local]) => (member === local ? member : `${member}: ${local}`)).join(', ')} };`;
  });
  const entries = {
    ...(play !== undefined && { play }),
    ...(checks && { checks: { kind: 'object' as const, entries: checks } }),
    ...(customChecks !== undefined && { customChecks }),
  };
  const playCase = module.refer(exportOf('snappify/play', 'playCase'));
  return [
    [
      'play',
      `${playCase}(${library}, ${steps ? `{ steps: ${printSteps(steps)} }` : printValue(module, { kind: 'object', entries })})`,
    ],
  ];
}

/** Prettier keeps an object open when its first key is on a new line. */
const printOpen = (entries: Entries): string => printObject(entries).replace(/^\{ /, '{\n');

/** The unformatted text of one component's CSF 3 file at `file`, a path from the project root. */
export function printStories(
  file: string,
  { component, cases }: Suite,
  style: StoriesStyle,
): string {
  const { dialect, framework, testing, isAsync } = style;
  const module = new ModuleText(file, dialect);
  const tag = printComponentTag(module, component);
  const [meta, story, ...names] = [
    'meta',
    'Story',
    ...storyNames(cases.map(({ title }) => title)),
  ].map((name, index) => reserve(module, `${index}`, name));
  const typed = (type: string): string => (dialect.typescript ? `: ${type}` : '');
  const typeOfTag = (generic: string): string =>
    dialect.typescript ? `${module.referToType(framework, generic)}<typeof ${tag}>` : '';

  const around = cases.map((entry) => printSurroundings(module, component, entry, story!));
  const isShared = new Set(around.map((entries) => printObject(entries))).size === 1;
  const annotations: Entries = [['component', tag], ...(isShared ? around[0]! : [])];
  if (isAsync) annotations.push(['parameters', '{ react: { rsc: true } }']);
  const stories = cases.map((entry, index) => {
    const args = Object.entries(argsOf(component, entry, exportOf(testing, 'fn'))).map(
      ([name, value]): Entries[number] => [name, printProp(module, tag, name, value)],
    );
    const entries: Entries = [['name', quote(entry.title)]];
    if (args.length > 0) entries.push(['args', printObject(args)]);
    if (!isShared) entries.push(...around[index]!);
    entries.push(...printPlay(module, entry, testing));
    return `export const ${names[index]}${typed(story!)} = ${printOpen(entries)};`;
  });
  return module.print(
    [
      `const ${meta}${typed(typeOfTag('Meta'))} = ${printOpen(annotations)};`,
      `export default ${meta};`,
      ...(dialect.typescript ? [`type ${story} = ${typeOfTag('StoryObj')};`] : []),
      ...stories,
    ].join('\n\n'),
  );
}
