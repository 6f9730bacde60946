import type { Case, Suite } from '../model/case.ts';
import { keyOf, propAt, type Props, type Value } from '../model/value.ts';
import { ModuleText } from './module-text.ts';
import { isSharable, NamedValues } from './named-values.ts';
import { printComponentTag, printSubject } from './print-case.ts';
import type { PrintProp } from './print-element.ts';
import { placeOfProp, printObject } from './print-value.ts';

const MIN_PROPS = 4;
const MIN_CASES = 3;

/** The most frequent first, so that the usual value is the one that others differ from. */
export function byFrequency(values: Value[]): Value[] {
  const keys = values.map((value) => keyOf(value));
  const ranks = keys.map((key) => keys.filter((other) => other === key).length);
  return [...values.keys()].sort((a, b) => ranks[b]! - ranks[a]!).map((index) => values[index]!);
}

/** The props that every case has, if they are worth a name of their own. */
function commonProps(cases: Case[]): Props | undefined {
  const [{ props }] = cases as [Case];
  const names = Object.keys(props);
  const isWorthIt =
    names.length >= MIN_PROPS &&
    cases.length >= MIN_CASES &&
    isSharable(Object.values(props)) &&
    !Object.hasOwn(props, 'key') &&
    cases.every((entry) => names.every((name) => Object.hasOwn(entry.props, name)));
  return isWorthIt ? props : undefined;
}

/** Gives a printer of the component's element in each case, which shows only what sets it apart. */
export function subjectPrinter(
  module: ModuleText,
  { component, cases }: Suite,
): (entry: Case) => string {
  const { typescript } = module.dialect;
  if (typescript && (component.isGeneric || component.variants.length > 1))
    return (entry) => printSubject(module, component, entry);
  const tag = printComponentTag(module, component);
  const common = commonProps(cases);
  const ownProps = ({ props }: Case): Props =>
    Object.fromEntries(
      Object.entries(props).filter(
        ([name, value]) => !common || keyOf(propAt(common, name)) !== keyOf(value),
      ),
    );
  const written = [common ?? {}, ...cases.map(ownProps)];
  const named = new Map<string, NamedValues>();
  const print: PrintProp = (name, value) => {
    if (!named.has(name)) {
      const values = written
        .filter((props) => Object.hasOwn(props, name))
        .map((props) => props[name]!);
      named.set(
        name,
        new NamedValues(module, name, placeOfProp(module, tag, name), byFrequency(values)),
      );
    }
    return named.get(name)!.print(value);
  };
  const spread =
    common &&
    module.helper(`props of ${tag}`, 'props', (local) => {
      const type = typescript
        ? `: ${module.referToType('react', 'ComponentProps')}<typeof ${tag}>`
        : '';
      const entries = Object.entries(common).map(([name, value]): [string, string] => [
        name,
        print(name, value),
      ]);
      return `const ${local}${type} = ${printObject(entries, true)};`;
    });
  return (entry) => printSubject(module, component, { props: ownProps(entry) }, { spread, print });
}
