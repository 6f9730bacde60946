import { expect, test } from 'vitest';
import { chooseCases } from '../../../src/fixtures/cases/choose-cases.ts';
import { analyze } from '../../support/analyze.ts';

const { component } = analyze({
  'src/contexts.tsx': `import { createContext, useContext, type FC, type PropsWithChildren } from 'react';
    function createStrictContext<T>(name: string) {
      const Context = createContext<T | undefined>(undefined);
      const use = () => { const value = useContext(Context); if (!value) throw new Error(name); return value; };
      return [Context.Provider, use] as const;
    }
    const [MenuProvider, useMenu] = createStrictContext<{ open: boolean }>('menu');
    const Root = ({ open = false, children }: PropsWithChildren<{ open?: boolean }>) => <MenuProvider value={{ open }}>{children}</MenuProvider>;
    const Item = () => <li>{useMenu().open}</li>;
    export const Menu = Root as typeof Root & { Item: FC };
    Menu.Item = Item;

    const Group = createContext<string | null>(null);
    export const GroupProvider = ({ children }: PropsWithChildren) => <Group value="a">{children}</Group>;
    export const useGroup = () => useContext(Group);
    export const useGroupOr = (own?: string) => { const group = useContext(Group); return own ?? group; };

    const Hidden = createContext<{ a: 1 } | null>(null);
    export const useHidden = () => useContext(Hidden)!.a;`,
  'src/theme.tsx': `import type { PropsWithChildren } from 'react'; import { createContext, useContext } from 'react';
    interface BaseTheme { ink: string; paper: string }
    export type AppTheme = BaseTheme;
    export const buildTheme = (): AppTheme => ({ ink: 'a', paper: 'b' });
    export const standard = buildTheme();
    const Look = createContext<AppTheme | undefined>(undefined);
    export const LookProvider = ({ theme, children }: PropsWithChildren<{ theme?: AppTheme }>) => <Look value={theme}>{children}</Look>;
    export const Ink = () => <i>{useContext(Look)!.ink}</i>;`,
  'src/users.tsx': `import { Menu, useGroup, useGroupOr, useHidden } from './contexts';
    export const Part = () => <Menu.Item />;
    export const Whole = () => <Menu><Part /></Menu>;
    export const Tolerant = () => <i>{useGroup()?.length}</i>;
    export function Picky({ id }: { id?: string }) { const group = useGroup(); if (group !== null && !id) throw new Error('id'); return <i />; }
    export function Blank() { const group = useGroup(); if (!group) return null; return <i />; }
    export function Fallback(props: { own?: string }) { const group = useGroupOr(props.own); if (!group) throw new Error('group'); return <i />; }
    export const Stuck = () => <i>{useHidden()}</i>;`,
});
const around = (name) =>
  chooseCases(component(name)).cases[0].surroundings.map(({ type, props }) => [type.name, props]);

test('a part is drawn inside its opened parent, found through a context factory and an alias', () => {
  expect(around('Part')).toEqual([['Menu', { open: true }]]);
});

test.each(['Whole', 'Tolerant', 'Picky'])('%s needs nothing', (name) => {
  expect(around(name)).toEqual([]);
});

test('a context that the component can do without is left for tuning to try', () => {
  expect(component('Tolerant').needs).toMatchObject([
    { type: { name: 'GroupProvider' }, spare: true },
  ]);
});

test.each(['Blank', 'Fallback'])('%s gets its provider', (name) => {
  expect(around(name)).toEqual([['GroupProvider', {}]]);
});

test("a provider gets the project's ready-made theme, though the prop is optional", () => {
  expect(around('Ink')).toMatchObject([
    ['LookProvider', { theme: { kind: 'import', name: 'standard' } }],
  ]);
});

test('a provider that cannot be reached is named', () => {
  expect(component('Stuck').notices).toEqual([
    expect.stringContaining(
      'it reads Hidden, which no test can supply. Export that from src/contexts.tsx',
    ),
  ]);
});
