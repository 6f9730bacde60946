import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyText } from '../support/arbitraries.ts';
import { createProject } from '../support/project.ts';

const LEAVES = [
  'string',
  'number',
  'boolean',
  'bigint',
  'symbol',
  'unknown',
  'null',
  'object',
  "'a' | 'b'",
  '1 | -2',
  '`${number}px`',
  '`a-${string}`',
  '7n',
  'Date',
  'URL',
  'Error',
  'RegExp',
  'File',
  'HTMLElement',
  'HTMLInputElement',
  'SVGSVGElement',
  'Intl.Collator',
  'Mode',
  'Hidden',
  'Brand',
  'Tree',
  'Money',
  'R.ReactNode',
  'R.ReactElement',
  'R.ComponentType<{ a: 1 }>',
  'R.ElementType',
  'R.CSSProperties',
  'R.RefObject<HTMLDivElement | null>',
  'R.Ref<HTMLElement>',
  'R.Dispatch<R.SetStateAction<string>>',
  'R.ForwardRefExoticComponent<{ a?: 1 }>',
];
const NAMES = [
  'id',
  'label',
  'open',
  'size',
  'items',
  'value',
  'href',
  'onPick',
  'children',
  'style',
  'as',
];

const { object } = fc.letrec<{ object: string; type: string }>((tie) => ({
  object: fc
    .uniqueArray(fc.tuple(fc.constantFrom(...NAMES), fc.boolean(), tie('type')), {
      selector: ([name]) => name,
      minLength: 1,
      maxLength: 5,
    })
    .map(
      (fields) =>
        `{ ${fields.map(([name, optional, type]) => `${name}${optional ? '?' : ''}: ${type}`).join('; ')} }`,
    ),
  type: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.constantFrom(...LEAVES) },
    tie('object'),
    fc.tuple(tie('type'), tie('type')).map(([a, b]) => `(${a}) | (${b})`),
    fc.tuple(tie('type'), tie('type')).map(([a, b]) => `readonly [${a}, (${b})?]`),
    fc
      .tuple(
        fc.constantFrom(
          'Array<',
          'ReadonlySet<',
          'Promise<',
          'Map<string, ',
          'Record<string, ',
          "Record<'x' | 'y', ",
        ),
        tie('type'),
      )
      .map(([open, type]) => `${open}${type}>`),
    fc
      .tuple(fc.constantFrom('Partial', 'Required', 'Readonly'), tie('object'))
      .map(([utility, type]) => `${utility}<${type}>`),
    tie('type').map((type) => `(n: number) => (${type})`),
  ),
}));
const props = fc.oneof(
  object,
  fc.tuple(object, object).map(([a, b]) => `({ kind: 'a' } & ${a}) | ({ kind: 'b' } & ${b})`),
);

test('the compiler accepts every case of random props types', async () => {
  const sources = fc.sample(props, { seed: 1, numRuns: 150 }).map((type, index) => [
    `src/C${index}.tsx`,
    `import type * as R from 'react'; import type { Brand, Mode, Money, Tree } from './types';
     enum Hidden { A = 'a', B = 'b' }
     export const C${index} = (_: ${type}) => <i />;`,
  ]);
  const project = createProject({
    ...Object.fromEntries(sources),
    'src/types.ts': `export enum Mode { On, Off } export type Brand = string & { __brand: 'id' };
      export interface Tree { name: string; parent: Tree | null; kids: Tree[] }
      export class Money { #cents: number; constructor(cents: number) { this.#cents = cents; } get cents() { return this.#cents; } }`,
  });
  expect((await project.snappify(['src/*.tsx'])).output).toContain('150 test files written');
  expect((await project.tsc()).output).toBe('');
  expect((await project.snappify(['src/*.tsx', '--check'])).status).toBe(0);
});

const WEB_SIZE = 8;
const link = fc
  .tuple(
    fc.constantFrom(
      'T',
      'T',
      'T[]',
      'T | null',
      'Record<string, T>',
      '() => Promise<T>',
      'T | T[] | string',
      '[T, T]',
    ),
    fc.nat(WEB_SIZE - 1),
  )
  .map(([form, target]) => form.replaceAll('T', `N${target}`));
const web = fc.array(
  fc.tuple(
    fc.boolean(),
    fc.array(fc.tuple(fc.boolean(), link), { minLength: 2, maxLength: 12, size: 'max' }),
  ),
  {
    minLength: WEB_SIZE,
    maxLength: WEB_SIZE,
  },
);

test('types that lead to each other give small tests, which the compiler accepts', async () => {
  const sources = fc.sample(web, { seed: 1, numRuns: 25 }).map((nodes, index) => {
    const declared = nodes.map(([isClass, links], at) => {
      const fields = links.map(
        ([optional, type], place) => `l${place}${optional ? '?' : ''}: ${type};`,
      );
      return `${isClass ? 'declare class' : 'interface'} N${at} { name: string; ${fields.join(' ')} }`;
    });
    return [
      `src/W${index}.tsx`,
      `${declared.join('\n')}
       export const W${index} = ({ read, whole }: { read: N0; whole: N1 }) => <i title={read.name}>{JSON.stringify(whole)}</i>;`,
    ];
  });
  const project = createProject(Object.fromEntries(sources));
  expect((await project.snappify(['src/*.tsx'])).output).toContain('25 test files written');
  for (const index of sources.keys())
    expect(project.read(`tests/W${index}.test.tsx`).length).toBeLessThan(80_000);
  expect((await project.tsc()).output).toBe('');
  expect((await project.snappify(['src/*.tsx', '--check'])).status).toBe(0);
});

test('any text in prop names, literals and file names reaches the component unchanged', async () => {
  const wellFormed = anyText.filter((text) => text.isWellFormed());
  const name = wellFormed.filter((text) => !/^(key|ref|__proto__|children)$/.test(text));
  const stem = wellFormed.map((text) => text.replace(/[/\\\p{Cc}?#]/gu, ''));
  const samples = fc.sample(fc.tuple(name, wellFormed, stem), { seed: 1, numRuns: 25 });
  const sources = samples.map(([prop, literal, file], index) => [
    `src/${file}-${index}.tsx`,
    `export default function Subject(props: { ${JSON.stringify(prop)}: ${JSON.stringify(literal)} | 'other' }) {
      const [[name, value]] = Object.entries(props);
      if (name !== ${JSON.stringify(prop)} || ![${JSON.stringify(literal)}, 'other'].includes(value)) throw new Error('changed');
      return <i>{value === 'other' ? 'other' : 'the literal'}</i>;
    }`,
  ]);
  const project = createProject(Object.fromEntries(sources));
  expect((await project.snappify(['src/{.,}*.tsx'])).output).toContain('25 components, 50 cases');
  const { status, output } = await project.jest();
  expect({ status, output }).toMatchObject({
    status: 0,
    output: expect.stringContaining('50 written'),
  });
});
