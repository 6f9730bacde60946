import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../../support/project.ts';
import { APP_LIBRARIES } from '../../support/app-libraries.ts';

/** A component's source, and what its snapshots must show. */
const CASES = {
  Router: [
    `import { Link } from 'react-router-dom'; const Item = () => <Link to="/x">x</Link>; export const Router = () => <Item />;`,
    'href="/x"',
  ],
  OwnRouter: [
    `import { MemoryRouter, Link } from 'react-router-dom'; export const OwnRouter = () => <MemoryRouter><Link to="/y">y</Link></MemoryRouter>;`,
    'href="/y"',
  ],
  Next: [
    `import { usePathname, useRouter } from 'next/navigation'; export const Next = () => <a onClick={useRouter().back} href={usePathname()} />;`,
    'href="/"',
  ],
  Pages: [
    `import { useRouter } from 'next/router'; export const Pages = () => <a href={useRouter().pathname} />;`,
    'href="/"',
  ],
  Redux: [
    `import { useCount } from './support/store'; export const Redux = () => <i>{\`count \${useCount()}\`}</i>;`,
    'count 7',
  ],
  Query: [
    `import { useQuery } from '@tanstack/react-query'; export const Query = () => <i>{useQuery({ queryKey: ['a'], queryFn: async () => 'loaded' }).data}</i>;`,
    'loaded',
  ],
  Form: [
    `import { useFormContext } from 'react-hook-form'; export const Form = () => <input {...useFormContext().register('field')} />;`,
    'name="field"',
  ],
  Intl: [
    `import { FormattedNumber } from 'react-intl'; export const Intl = () => <FormattedNumber value={1234} />;`,
    '1,234',
  ],
  Words: [
    `import { useTranslation } from 'react-i18next'; export const Words = () => <i>{useTranslation().t('hello')}</i>;`,
    'Good day',
  ],
  Styled: [
    `import styled from 'styled-components'; export const Styled = styled.input.attrs((props) => ({ title: (props.theme as { brand: { name: string } }).brand.name }))\`color: red;\`;`,
    'title="acme"',
  ],
  Emotion: [
    `import { useTheme } from '@emotion/react'; export const Emotion = () => <i>{(useTheme() as { brand: { name: string } }).brand.name}</i>;`,
    'acme',
  ],
  Mui: [
    `import { useTheme } from '@mui/material/styles'; export const Mui = () => <i>{useTheme().palette.primary.main}</i>;`,
    '#123456',
  ],
  Radix: [
    `import * as Tabs from '@radix-ui/react-tabs'; export const Radix = () => <Tabs.List aria-label="parts" />;`,
    'role="tablist"',
  ],
  Members: [
    `import { createContext, useContext, type ReactNode } from 'react';
     const Chosen = createContext<{ value: string } | null>(null);
     const Frame = ({ value, children }: { value: string; children: ReactNode }) => <Chosen.Provider value={{ value }}>{children}</Chosen.Provider>;
     function Label() { const chosen = useContext(Chosen); if (!chosen) throw new Error('outside'); return <i>{\`chose \${chosen.value}\`}</i>; }
     export const Members = { Root: Frame, Label };`,
    'chose value',
  ],
  Chained: [
    `import { useCart } from './support/providers'; export const Chained = () => <i>{useCart().label}</i>;`,
    'cart of owner',
  ],
  Bare: [
    `import { useContext } from 'react'; import { Look } from './support/providers'; export const Bare = () => <i>{\`look \${useContext(Look)!.mode}\`}</i>;`,
    'look light',
    'look dark',
  ],
  Row: [`export const Row = ({ text }: { text: string }) => <tr><td>{text}</td></tr>;`, '<tbody>'],
  Dot: [`export const Dot = () => <circle r={1} />;`, '<svg>'],
  Steps: [
    `import { Children, type ReactElement, type ReactNode } from 'react';
     export const Step = ({ title }: { title: string }) => <li>{title}</li>;
     export function Steps({ children }: { children: ReactNode }) {
       Children.forEach(children, (child) => { if ((child as ReactElement).type !== Step) throw new Error('only steps'); });
       return <ol>{children}</ol>;
     }`,
    'step title 2',
  ],
};

let project;
let outcome;
beforeAll(async () => {
  project = createProject(
    {
      ...Object.fromEntries(
        Object.entries(CASES).map(([name, [source]]) => [`src/${name}.tsx`, source]),
      ),
      'src/support/store.ts': `import { configureStore } from '@reduxjs/toolkit'; import { useSelector } from 'react-redux';
        export const makeStore = () => configureStore({ reducer: { count: () => 7 } });
        export const useCount = () => useSelector((state: { count: number }) => state.count);`,
      'src/support/i18n.ts': `import i18n from 'i18next'; import { initReactI18next } from 'react-i18next';
        void i18n.use(initReactI18next).init({ lng: 'en', resources: { en: { translation: { hello: 'Good day' } } } });
        export default i18n;`,
      'src/support/theme.ts': `export const theme = { brand: { name: 'acme' } };`,
      'src/support/mui.tsx': `import { createTheme, ThemeProvider } from '@mui/material/styles';
        export const palette = createTheme({ palette: { primary: { main: '#123456' } } });
        export const App = () => <ThemeProvider theme={palette} />;`,
      'src/support/providers.tsx': `import { createContext, useContext, type ReactNode } from 'react';
        const User = createContext<string | null>(null);
        const Cart = createContext<{ label: string } | undefined>(undefined);
        export const Look = createContext<{ mode: 'light' | 'dark' } | null>(null);
        export const UserProvider = ({ owner, children }: { owner: string; children: ReactNode }) => <User value={owner}>{children}</User>;
        export function CartProvider({ children }: { children: ReactNode }) {
          const user = useContext(User);
          if (!user) throw new Error('no user');
          return <Cart.Provider value={{ label: 'cart of ' + user }}>{children}</Cart.Provider>;
        }
        export const useCart = () => useContext(Cart)!;`,
    },
    { dependencies: APP_LIBRARIES },
  );
  outcome = await project.snappify(['src/*.tsx', '--run']);
});

test('the written tests pass and type-check', async () => {
  expect(outcome).toMatchObject({ status: 0 });
  expect((await project.tsc()).output).toBe('');
});

test.each(Object.entries(CASES))('%s gets what it needs', (name, [, ...shown]) => {
  for (const text of shown)
    expect(project.read(`tests/__snapshots__/${name}.test.tsx.snap`)).toContain(text);
});

test('providers are plain JSX in the right order, and a store is made for each case', () => {
  expect(project.read('tests/Chained.test.tsx')).toMatch(
    /<UserProvider owner="owner">\s*<CartProvider>\s*<Chained \/>/,
  );
  expect(project.read('tests/Redux.test.tsx')).toContain('store={makeStore()}');
});

test('nothing is wrapped twice', () => {
  expect(project.read('tests/OwnRouter.test.tsx')).not.toContain('MemoryRouter');
});
