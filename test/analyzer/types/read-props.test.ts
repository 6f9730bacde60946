import { expect, test } from 'vitest';
import { analyze, propsOf } from '../../support/analyze.ts';

const wide = Array.from({ length: 5100 }, (_, index) => `'icon-${index}'`).join(' | ');
const { component } = analyze({
  'src/types.ts': `export interface Base { id: number; note?: string | null }
    export type Email = string;
    export enum Mode { Light = 'light', Dark = 'dark' }
    export class Money { constructor(readonly cents: number, readonly unit = 'EUR') {} }
    export interface Registry { get(name: string): string; has(name: string): boolean }
    export const createRegistry = (): Registry => ({ get: String, has: Boolean });`,
  'src/all.tsx': `import type * as R from 'react';
    import type { Base, Email, Mode, Money, Registry } from './types';
    import type { Missing } from './nowhere';
    export const Utility = (p: Pick<Base, 'id'> & Required<Omit<Base, 'id'>> & { [K in 'x' | 'y' as \`has\${Uppercase<K>}\`]?: boolean }) => <i {...p} />;
    export const Kinds = (p: { size: 'small' | 'large'; mode: Mode; px: \`\${number}px\`; pair: [string, number?]; byId: Record<string, number>;
      map: Map<string, Date>; later: Promise<URL>; draw: (n: number) => R.ReactNode; Icon: R.ComponentType; box: HTMLDivElement;
      brand: string & { __brand: 1 }; email: Email; price: Money; registry: Registry; when: Base extends { id: number } ? File : never }) => <i {...p} />;
    export const Generic = <T extends { id: string }, U = number>(p: { item: T; other: U; by: keyof T }) => <i {...p} />;
    export const Either = (p: { href: string; onClick?: never } | { href?: never; onClick(): void }) => <i {...p} />;
    export const Input = ({ className, ...rest }: R.ComponentProps<'input'> & { own?: boolean }) => <input className={className} {...rest} />;
    export const Image = (p: Required<Pick<R.ComponentProps<'img'>, 'alt'>> & R.ComponentProps<'img'>) => <img {...p} />;
    export const Box = (p: R.ComponentProps<'div'>) => <div {...p} />;
    export const Defaults = ({ size = 'm' }: { size?: 's' | 'm' }) => <i>{size}</i>;
    export const Lost = (p: { thing: Missing }) => <i {...p} />;
    interface Extending extends Missing { a: string }
    export const LostBase = (p: Extending) => <i>{p.a}</i>;
    interface Grow<T> { item: T; next: Grow<Grow<T>[]> }
    interface Tree { children: Tree[] }
    export const Endless = (p: { grow: Grow<string>; tree: Tree; window: Window }) => <i {...p} />;
    export const Wide = (p: { name: ${wide} }) => <i>{p.name}</i>;`,
  'src/plain.jsx': `export const Untyped = ({ user, count = 1, open }) => (open ? <i>{user.name}{count}</i> : null);
    /** @param {{ size: 'a' | 'b', note?: string }} props */
    export const Documented = (props) => <i {...props} />;`,
});
const shapeOf = (name, prop) =>
  component(name).variants[0].fields.find((field) => field.name === prop).shape;

test('utility and mapped types', () => {
  expect(propsOf(component('Utility'))).toEqual({
    id: 'number',
    note: 'string | null',
    'hasX?': 'boolean',
    'hasY?': 'boolean',
  });
});

test('each kind of type, with union members in written order', () => {
  expect(propsOf(component('Kinds'))).toMatchObject({
    size: '"small" | "large"',
    mode: 'Mode.Light | Mode.Dark',
    px: '`${number}px`',
    pair: '[string]',
    byId: 'Record<string, number>',
    map: 'Map<string, Date>',
    later: 'Promise<URL>',
    Icon: 'component',
    box: 'domNode',
    when: 'File',
  });
  expect(shapeOf('Kinds', 'draw').returns.kind).toBe('node');
  expect(shapeOf('Kinds', 'brand').kind).toBe('branded');
});

test('a type goes by the name that the source writes', () => {
  expect(shapeOf('Kinds', 'email').names).toEqual(['src/types.ts#Email']);
});

test("what cannot be made up comes from the project's constructor or factory", () => {
  expect(shapeOf('Kinds', 'price')).toMatchObject({
    kind: 'made',
    by: { name: 'Money' },
    construct: true,
    args: [{ kind: 'number' }],
  });
  expect(shapeOf('Kinds', 'registry')).toMatchObject({
    kind: 'made',
    by: { name: 'createRegistry' },
    args: [],
  });
});

test('type parameters go by their default or constraint', () => {
  expect(propsOf(component('Generic'))).toEqual({
    item: '{ id: string }',
    other: 'number',
    by: '"id"',
  });
});

test('mutually exclusive props are separate variants', () => {
  expect([0, 1].map((index) => Object.keys(propsOf(component('Either'), index)))).toEqual([
    ['href'],
    ['onClick'],
  ]);
});

test('inherited attributes are listed only where read or required, and a void element has no children', () => {
  expect(Object.keys(propsOf(component('Input'))).sort()).toEqual(['className?', 'own?']);
  expect(Object.keys(propsOf(component('Image')))).toEqual(['alt']);
  expect(Object.keys(propsOf(component('Box')))).toEqual(['children?']);
});

test('defaults are read', () => {
  expect(component('Defaults').variants[0].fields[0].default).toBe("'m'");
});

test('a type that did not resolve is reported', () => {
  expect(component('Lost').notices).toEqual([
    expect.stringContaining('the type of "thing" did not resolve'),
  ]);
  expect(component('LostBase').notices).toEqual([
    expect.stringContaining('a type that it extends'),
  ]);
});

test('recursive, ever-growing and huge types stay small', () => {
  expect(JSON.stringify(component('Endless')).length).toBeLessThan(40_000);
  expect(shapeOf('Endless', 'tree').fields[0].shape.item.kind).toBe('link');
});

test('a union past the limit is cut off, with a notice', () => {
  expect(shapeOf('Wide', 'name').members).toHaveLength(5000);
  expect(component('Wide').notices).toEqual([expect.stringContaining('5000')]);
});

test('JavaScript props come from JSDoc, or else from their use', () => {
  expect(propsOf(component('Documented'))).toEqual({ size: '"a" | "b"', 'note?': 'string' });
  expect(propsOf(component('Untyped'))).toEqual({
    user: 'any',
    'count?': 'number',
    'open?': 'any',
  });
});
