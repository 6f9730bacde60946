import type { BUILT_IN_CHECKS, CheckContext } from '../../model/interaction.ts';
import { show } from '../play/expect.ts';

type Fields = Record<string, unknown>;

interface BuiltInCheck {
  /** What the argument looks like. */
  form: string;
  accepts(argument: unknown): boolean;
  /** Says what is wrong, if anything is. */
  fault(context: CheckContext, argument: never): string | undefined;
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isText = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
const textOf = ({ textContent }: Element): string => tidy(textContent);
const tidy = (text: unknown): string => String(text).replace(/\s+/g, ' ').trim();

function countFault({ find }: CheckContext, selector: string, length: number): string | undefined {
  const found = find(selector).length;
  return found === length
    ? undefined
    : `expected ${length} of ${show(selector)}, but found ${found}`;
}

const mismatch = (what: string, actual: unknown, expected: unknown): string | undefined =>
  JSON.stringify(actual) === JSON.stringify(expected)
    ? undefined
    : `expected ${what} to be ${show(expected)}, but it is ${show(actual)}`;

/** A check whose argument is an object with a selector, or a list of those. */
function bySelector<Item extends Fields>(
  fields: string,
  accepts: (item: Fields) => boolean,
  fault: (context: CheckContext, item: Item & { selector: string }) => string | undefined,
): BuiltInCheck {
  const itemsOf = (argument: unknown): Fields[] =>
    [argument]
      .flat()
      .map((item) => (typeof item === 'string' ? { selector: item } : (Object(item) as Fields)));
  const known = ['selector', ...fields.split(', ')];
  const isValid = (item: Fields): boolean =>
    typeof item.selector === 'string' &&
    Object.keys(item).every((key) => known.includes(key)) &&
    accepts(item);
  return {
    form: `{ ${known.join(', ')} }, or a list of those`,
    accepts: (argument) => itemsOf(argument).length > 0 && itemsOf(argument).every(isValid),
    fault: (context, argument) =>
      itemsOf(argument)
        .map((item) => fault(context, item as Item & { selector: string }))
        .find(Boolean),
  };
}

/** Compares one thing about the only match of a selector. */
const only = (
  context: CheckContext,
  selector: string,
  what: string,
  read: (element: Element) => unknown,
  expected: unknown,
) =>
  countFault(context, selector, 1) ??
  mismatch(`${what} of ${show(selector)}`, read(context.find(selector)[0]!), expected);

const flag = (
  fault: (context: CheckContext, wanted: boolean) => string | undefined,
): BuiltInCheck => ({
  form: 'true or false',
  accepts: (argument) => typeof argument === 'boolean',
  fault,
});

const onePerDatum = (selector: string): BuiltInCheck =>
  flag((context, wanted) => {
    const { data } = context.props;
    if (!wanted) return countFault(context, selector, 0);
    return Array.isArray(data)
      ? countFault(context, selector, data.length)
      : `expected props.data to be a list, but it is ${show(data)}`;
  });

export const CHECKS: Record<(typeof BUILT_IN_CHECKS)[number], BuiltInCheck> = {
  checkSelector: bySelector<{ length?: number }>(
    'length',
    ({ length = 1 }) => isCount(length),
    (context, { selector, length = 1 }) => countFault(context, selector, length),
  ),
  checkAttr: bySelector<{ attribute: string; expected: string | number | boolean | null }>(
    'attribute, expected',
    ({ attribute, expected }) =>
      typeof attribute === 'string' &&
      (isText(expected) || typeof expected === 'boolean' || expected === null),
    (context, { selector, attribute, expected }) => {
      const read = (element: Element): unknown => {
        const value = element.getAttribute(attribute);
        // `disabled` is true by being there, `aria-expanded` by saying so.
        return typeof expected === 'boolean' ? value !== null && value !== 'false' : value;
      };
      return only(
        context,
        selector,
        attribute,
        read,
        typeof expected === 'number' ? String(expected) : expected,
      );
    },
  ),
  checkInnerText: bySelector(
    'expected',
    ({ expected }) => isText(expected),
    (context, { selector, expected }) =>
      only(context, selector, 'the text', textOf, tidy(expected)),
  ),
  checkInnerTexts: bySelector<{ expected: unknown[] }>(
    'expected',
    ({ expected }) => Array.isArray(expected) && expected.every(isText),
    ({ find }, { selector, expected }) =>
      mismatch(
        `the text of each ${show(selector)}`,
        find(selector).map(textOf),
        expected.map(tidy),
      ),
  ),
  checkValue: bySelector(
    'expected',
    ({ expected }) => isText(expected),
    (context, { selector, expected }) =>
      only(
        context,
        selector,
        'the value',
        (element) => (element as HTMLInputElement).value?.toString(),
        String(expected),
      ),
  ),
  checkSvg: flag((context, wanted) => {
    if (!wanted) return countFault(context, 'svg', 0);
    return context.find('svg').length > 0 ? undefined : 'expected an svg, but found none';
  }),
  checkAxes: {
    form: 'a number',
    accepts: isCount,
    fault: (context, count: number) => countFault(context, 'g.axis', count),
  },
  checkBars: onePerDatum('rect.bar'),
  checkArcs: onePerDatum('path.arc'),
};
