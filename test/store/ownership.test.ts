import fc from 'fast-check';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { inspect, sameMeaning, stamp, stampAgain } from '../../src/store/ownership.ts';

const BODY = `import { render } from 'snappify';
import type { PropOf } from 'snappify';
import { Button, Size } from '../src/Button';

describe('Button', () => {
  test("it's all props", async () => {
    expect(
      await render(
        <Button
          label='say "hi"'
          style={{ 'z-index': 1.5, top: 0xff, 1: 10n, size: Size.Large }}
          id={'a' as PropOf<typeof Button, 'id'>}
          match={/a/gi}
          onClick={(event) => [event, new Date()]}
        >
          Some long text that has to be wrapped <b>when</b> <i>the line</i> is narrow
        </Button>,
      ),
    ).toMatchSnapshot();
  });
});
`;
const SOURCE = 'src/Button.tsx';
const STAMPED = stamp(BODY, SOURCE);
const [HEADER] = STAMPED.split('\n');

const prettierOptions = fc.record({
  parser: fc.constant('babel-ts'),
  printWidth: fc.integer({ min: 10, max: 200 }),
  useTabs: fc.boolean(),
  semi: fc.boolean(),
  singleQuote: fc.boolean(),
  jsxSingleQuote: fc.boolean(),
  bracketSpacing: fc.boolean(),
  bracketSameLine: fc.boolean(),
  singleAttributePerLine: fc.boolean(),
  insertPragma: fc.boolean(),
  quoteProps: fc.constantFrom('as-needed', 'consistent', 'preserve'),
  trailingComma: fc.constantFrom('all', 'es5', 'none'),
  arrowParens: fc.constantFrom('always', 'avoid'),
  endOfLine: fc.constantFrom('lf', 'crlf', 'cr'),
});

const { element } = fc.letrec((tie) => ({
  child: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('word', 'two words', ', ', ' ', "{' '}", '&nbsp;', '&lt;', '\n'),
    fc.string({ unit: 'grapheme' }).map((text) => `{${JSON.stringify(text)}}`),
    tie('element'),
  ),
  element: fc
    .tuple(fc.jsonValue({ maxDepth: 2 }), fc.array(tie('child'), { maxLength: 8 }))
    .map(([data, children]) => `<b data={${JSON.stringify(data)}}>${children.join('')}</b>`),
}));

describe('what is not an edit', () => {
  test('any Prettier settings, on any JSX', async () => {
    const docblock = fc.constantFrom('', '/** @jest-environment jsdom */\n');
    await fc.assert(
      fc.asyncProperty(docblock, element, prettierOptions, async (opening, jsx, options) => {
        const body = await format(`${opening}${BODY}render(${jsx});`, { parser: 'babel-ts' });
        const stamped = stamp(body, SOURCE);
        const reformatted = await format(stamped, options);
        expect(inspect(reformatted)).toEqual({ state: 'untouched', source: SOURCE });
        expect(sameMeaning(stamped, reformatted)).toBe(true);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test.each([
    ['a BOM and CRLF', `\uFEFF${STAMPED.replaceAll('\n', '\r\n')}`],
    ['number spelling', STAMPED.replace('1.5', '1.50').replace('0xff', '255')],
    ['quoted keys', STAMPED.replace('top:', '"top":').replace('1:', "'1':")],
    ['parentheses', STAMPED.replace('Size.Large', '(Size.Large)').replace('Date()', 'Date')],
    [
      'imports sorted and merged, taking the header along',
      `import { Size, Button } from '../src/Button';\n${HEADER}\nimport { type PropOf, render } from 'snappify';${BODY.slice(BODY.indexOf('\n\n'))}`,
    ],
  ])('%s', (_name, text) => {
    expect(text).not.toBe(STAMPED);
    expect(inspect(text).state).toBe('untouched');
  });
});

test.each([
  ['describe(', '// mine\ndescribe('],
  ['<b>', '{/* mine */}<b>'],
  ['test(', 'test.skip('],
  ['async ', ''],
  ['await ', ''],
  ['1.5', "'1.5'"],
  ['10n', '10'],
  ['top:', '[top]:'],
  ['Size.Large', 'Size?.Large'],
  ['/a/gi', '/a/g'],
  ['[event,', '[, event,'],
  ['</b> <i>', '</b><i>'],
  ['Button, Size', 'Button, Other as Size'],
  ["'../src/Button'", "'../src/Other'"],
  ['describe(', "import './setup';\ndescribe("],
  ['"src/Button.tsx"', '"src/Other.tsx"'],
  ['describe(', 'describe(('],
])('changing %j to %j is an edit', (from, to) => {
  expect(inspect(STAMPED.replace(from, to)).state).toBe('edited');
});

test('export lists may be sorted, but not renamed', () => {
  const sorted = 'let a, b; export { a as A, b };';
  expect(sameMeaning(sorted, 'let a, b; export { b }; export { a as A };')).toBe(true);
  expect(sameMeaning(sorted, 'let a, b; export { a, b as A };')).toBe(false);
});

test('text without the header is foreign', () => {
  expect(inspect(BODY)).toEqual({ state: 'foreign' });
});

test('the header is a stored format', () => {
  expect(HEADER).toMatchInlineSnapshot(
    `"// Written by Snappify from "src/Button.tsx" (d6e8e9966e.0df6505f4c). Edits are kept."`,
  );
});

test('a docblock stays first, where Jest reads it', () => {
  expect(stamp(`/** @jest-environment jsdom */\n${BODY}`, SOURCE)).toMatch(
    /^\/\*\* @jest-environment jsdom \*\/\n\/\/ Written by Snappify/,
  );
});

test('any file name stays text', () => {
  const hostile = fc.constantFrom('a\nb', '\u2028', '*/', '"\\', '\u0085', '@vitest-environment x');
  fc.assert(
    fc.property(fc.oneof(hostile, fc.string({ unit: 'binary' })), (source) => {
      const stamped = stamp('run();\n', source);
      expect(inspect(`${stamped}\n`)).toEqual({ state: 'untouched', source });
      expect(stamped.split(/[\n\r\u2028\u2029]/)).toHaveLength(3);
      expect(stamped).not.toContain('@vitest-environment');
    }),
    { seed: 1 },
  );
});

test("a docblock that a sorter of imports has moved opens the file again, for Jest's sake", () => {
  const [docblock, b, a] = ['/** @jest-environment jsdom */\n', "import 'b';\n", "import 'a';\n"];
  const printed = stamp(docblock + b + a, 'src/A.tsx');
  const restamped = stampAgain(a + printed.replace(a, ''), 'src/A.tsx', printed);
  expect(restamped).toMatch(/^\/\*\* @jest.*\n\/\/ Written.*\nimport 'a';\nimport 'b';\n$/);
  expect(inspect(restamped).state).toBe('untouched');
});
