import { describe, expect, test } from 'vitest';
import { analyze, propsOf } from '../../support/analyze.ts';

const FORMS = {
  'a function': ['export function A({ a }: P) { return <i>{a}</i>; }', ['A']],
  'a class': ['export class A extends R.Component<P> { render() { return null; } }', ['A']],
  'an anonymous default': ['export default ({ a }: P) => <i>{a}</i>;', ['AnAnonymousDefault']],
  'memo of forwardRef': [
    'export const A = R.memo(R.forwardRef<HTMLElement, P>((p, r) => <i ref={r}>{p.a}</i>));',
    ['A'],
  ],
  lazy: ['export const A = R.lazy(async () => ({ default: (p: P) => <i>{p.a}</i> }));', ['A']],
  'a HOC result': [
    `const hoc = <T extends { b: number }>(C: R.ComponentType<T>) => (p: Omit<T, 'b'>) => <C {...(p as T)} b={1} />;
     const Inner = (p: P & { b: number }) => <i>{p.a}</i>; export default hoc(Inner);`,
    ['Inner'],
  ],
  overloads: [
    `export function A(p: P): R.ReactElement; export function A<T>(p: P & { as: T }): R.ReactElement;
     export function A(p: P) { return <i>{p.a}</i>; }`,
    ['A'],
  ],
  satisfies: ['export const A = ((p) => <i>{p.a}</i>) satisfies R.FC<P>;', ['A']],
  'a cast': ['const B = (p: object) => <i {...p} />; export default B as R.FC<P>;', ['B']],
  'an async function': ['export async function A(p: P) { return <i>{p.a}</i>; }', ['A']],
  'a function that gives text': ['export const A = (p: P) => p.a;', ['A']],
  'assigned members': [
    'export function A(p: P) { return <i>{p.a}</i>; } A.B = (p: P) => <b>{p.a}</b>;',
    ['A', 'A.B'],
  ],
  'an object of parts': ['const B = (p: P) => <b>{p.a}</b>; export const A = { B };', ['A.B']],
  'a member that is exported too': [
    'export const B = (p: P) => <b>{p.a}</b>; export const A = Object.assign((p: P) => <i>{p.a}</i>, { B });',
    ['B', 'A'],
  ],
  'named and default at once': [
    'export const A = (p: P) => <i>{p.a}</i>; export default R.memo(A);',
    ['A'],
  ],
};
const fileOf = (form) => `src/${form.replaceAll(' ', '-')}.tsx`;
const HEAD = `import * as R from 'react'; interface P { a: string }\n`;

const { results } = analyze({
  ...Object.fromEntries(
    Object.entries(FORMS).map(([form, [source]]) => [fileOf(form), HEAD + source]),
  ),
  'src/others.tsx': `${HEAD}
    export const helper = (p: P) => <i>{p.a}</i>;
    export const Pad = (text: string, width: number) => text.padEnd(width);
    export const Context = R.createContext(0);
    export const Provider = Context.Provider;
    export class Parser { render() { return 1; } }
    export abstract class Base extends R.Component<P> {}
    export const Banner = <i />;
    export const Load = async (p: P) => ({ data: p.a });
    export default function useThing(p: P) { return <i>{p.a}</i>; }`,
  'src/index.tsx': `import { A } from './a-function'; import { A as Part } from './a-class';
    export * from './lazy'; export { A as Renamed } from './satisfies';
    export default Object.assign(A, { Part });`,
  'src/renamed.tsx': `import { A } from './a-function'; export const Title = A;`,
  'src/broken.tsx': `export const A = () => <i />;\nexport const B = (;`,
});
const namesIn = (file) => results[file].components.map(({ name }) => name);

describe('finds a component declared as', () => {
  test.each(Object.entries(FORMS))('%s', (form, [, names]) => {
    expect(namesIn(fileOf(form))).toEqual(names);
    for (const component of results[fileOf(form)].components)
      expect(propsOf(component)).toEqual({ a: 'string' });
  });
});

test('helpers, hooks, contexts, elements and plain classes are no components', () => {
  expect(namesIn('src/others.tsx')).toEqual([]);
});

test('a barrel repeats nothing, and says where a component is tested', () => {
  expect(namesIn('src/index.tsx')).toEqual([]);
  expect(results['src/index.tsx'].leftOut[0].reason).toBe('defined in src/a-function.tsx');
});

test('a constant that gives a component another name defines one', () => {
  expect(namesIn('src/renamed.tsx')).toEqual(['Title']);
});

test('a syntax error comes with its line', () => {
  expect(results['src/broken.tsx']).toMatchObject({ components: [], error: { line: 2 } });
});
