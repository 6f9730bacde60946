import { beforeAll, expect, test } from 'vitest';
import { APP_LIBRARIES } from '../../support/app-libraries.ts';
import { createProject } from '../../support/project.ts';
import { vitestConfig } from '../../support/suites.ts';

/** By file: its source, then what its snapshots must show, or after `!` must not. */
const CASES = {
  Invoice: [
    `import { useBlocker, useLocation, useParams } from 'react-router-dom';
     export function Invoice() { const { invoiceId } = useParams(); return <i>{\`\${useLocation().pathname} \${invoiceId!.length} \${useBlocker(false).state}\`}</i>; }`,
    '/billing/1 1 unblocked',
  ],
  Guard: [
    `import { Navigate } from 'react-router-dom'; export const Guard = () => <Navigate to="/login" />;`,
    'navigated to /login',
  ],
  Member: [
    `import { createContext, useContext, useEffect, type ReactNode } from 'react'; import { useNavigate } from 'react-router-dom';
     const Session = createContext<{ plan: string } | null>(null);
     export function SessionProvider({ children }: { children: ReactNode }) {
       const navigate = useNavigate();
       useEffect(() => { if (!localStorage.getItem('session')) navigate('/sign-in?from=here'); }, []);
       return <Session.Provider value={{ plan: 'free plan' }}>{children}</Session.Provider>;
     }
     export const Member = () => <i>{useContext(Session)!.plan}</i>;`,
    'free plan',
  ],
  Routed: [
    `import { createMemoryRouter, Link, RouterProvider } from 'react-router-dom';
     const router = createMemoryRouter([{ path: '/', element: <Link to="/in">in</Link> }]);
     export const Routed = () => <RouterProvider router={router} />;`,
    'href="/in"',
  ],
  FileRoute: [
    `import { createRootRoute, createRoute, getRouteApi, Link } from '@tanstack/react-router';
     const api = getRouteApi('/_shell/teams/$team');
     function Team() { return <Link to="/">{\`team of \${api.useParams().team}\`}</Link>; }
     export const Route = createRoute({ getParentRoute: () => createRootRoute(), path: '/teams', component: Team });`,
    'team of team',
  ],
  'app/shop/[item]/page': [
    `import { cookies, headers } from 'next/headers'; import { unstable_cacheTag as cacheTag } from 'next/cache';
     export default async function Page() { cacheTag('a'); return <i>{\`\${(await cookies()).size} cookies, \${(await headers()).get('host')}\`}</i>; }`,
    '0 cookies, null',
  ],
  'app/docs/[topic]/layout': [
    `import { useParams, usePathname, useSelectedLayoutSegment } from 'next/navigation';
     export default function Layout() { return <i>{\`\${usePathname()} \${useParams().topic} \${useSelectedLayoutSegment()}\`}</i>; }`,
    '/docs/topic topic segment',
  ],
  Leaves: [
    `import { redirect } from 'next/navigation'; export const Leaves = ({ isIn }: { isIn: boolean }) => (isIn ? <i>in</i> : redirect('/out'));`,
    'redirect("/out")',
  ],
  Picture: [
    `import Image, { type ImageProps } from 'next/image'; export const Picture = (props: ImageProps) => <Image {...props} />;`,
    '<img',
  ],
  NextWords: [
    `import { useTranslations } from 'next-intl'; export const NextWords = () => <i>{useTranslations('Home')('title')}</i>;`,
    'Welcome home',
  ],
  Lingui: [
    `import { Trans } from '@lingui/react'; export const Lingui = () => <Trans id="bye" message="So long" />;`,
    'So long',
  ],
  Api: [
    `import { useNameQuery } from './support/api'; export const Api = () => <i>{useNameQuery().status}</i>;`,
    'fulfilled',
  ],
  Graph: [
    `import { gql } from '@apollo/client'; import { useQuery } from '@apollo/client/react';
     const NAME = gql\`{ name }\`; export const Graph = () => <i>{\`waits \${useQuery(NAME).loading}\`}</i>;`,
    'waits true',
  ],
  Ago: [
    `import dayjs from 'dayjs'; export const Ago = () => <i>{dayjs('2024-01-12').fromNow()}</i>;`,
    'days ago',
  ],
  Sample: [
    `import { faker } from '@faker-js/faker'; import { useState } from 'react';
     export const Sample = ({ isBold }: { isBold?: boolean }) => <i className={String(isBold)}>{useState(() => faker.number.int(1000))[0]}</i>;`,
    'class="undefined"\n  >\n    417',
    'class="true"\n  >\n    417',
  ],
  Nested: [
    `import type { ComponentProps } from 'react'; interface Entry { path: string; children?: Entry[] }
     export const Nested = (props: ComponentProps<'div'> & Entry) => <i>{props.children ? 'parent' : 'leaf'}</i>;`,
    'parent',
    'leaf',
  ],
  Formik: [
    `import { Field } from 'formik'; export const Town = () => <Field name="town" />;`,
    'name="town"',
  ],
  Dialog: [
    `import * as Base from '@radix-ui/react-dialog';
     export const Heading = () => <Base.Portal><Base.Content aria-describedby={undefined}><Base.Title>inside</Base.Title></Base.Content></Base.Portal>;`,
    'inside',
  ],
  Tab: [
    `import * as Tabs from '@radix-ui/react-tabs';
     export const Tab = (props: Tabs.TabsTriggerProps) => <Tabs.Trigger {...props} />;
     export const Pane = ({ value }: { value: string }) => <Tabs.Content value={value}>chosen pane</Tabs.Content>;`,
    'role="tab"',
    'chosen pane',
  ],
  Slotted: [
    `import { Slot } from '@radix-ui/react-slot'; import type { ReactNode } from 'react';
     export function Chip({ asChild, children }: { asChild?: boolean; children?: ReactNode }) { const Tag = asChild ? Slot : 'b'; return <Tag className="chip">{children}</Tag>; }
     export function Twin({ asChild }: { asChild?: boolean }) { const Tag = asChild ? Slot : 'b'; return <Tag><i /><u /></Tag>; }`,
    '<span\n    class="chip"',
  ],
  Command: [
    `import { Command } from 'cmdk'; export const Search = () => <Command.Input />;`,
    'cmdk-input',
  ],
  Headless: [
    `import { DisclosureButton } from '@headlessui/react'; export const More = () => <DisclosureButton>more</DisclosureButton>;`,
    'aria-expanded',
  ],
  Chakra: [
    `import { Badge } from '@chakra-ui/react'; export const Flag = () => <Badge>new</Badge>;`,
    'chakra-badge',
  ],
  Mantine: [
    `import { Badge } from '@mantine/core'; export const Flag = () => <Badge>new</Badge>;`,
    'mantine-Badge-root',
    '!<style',
  ],
  Picker: [
    `import { DateField } from '@mui/x-date-pickers/DateField'; import type { Dayjs } from 'dayjs';
     export const Picker = ({ day }: { day: Dayjs }) => <DateField value={day} />;`,
    '/202',
  ],
  Drag: [
    `import { useDrag } from 'react-dnd'; export function Drag() { const [, drag] = useDrag({ type: 'a' }); return <i ref={(node) => void drag(node)} />; }`,
    'draggable="true"',
  ],
  Table: [
    `import type { Row, Table } from '@tanstack/react-table';
     export const Count = ({ table }: { table: Table<{ sku: string }> }) => <i>{\`\${table.getRowModel().rows.length} row\`}</i>;
     export const Sku = ({ row }: { row: Row<{ sku: string }> }) => <i>{\`\${row.index}: \${row.original.sku}\`}</i>;`,
    '1 row',
    '0: sku 1',
  ],
  Control: [
    `import { useController, type Control, type UseFormReturn } from 'react-hook-form';
     export const Zip = ({ control }: { control: Control<{ zip: string }> }) => <input {...useController({ control, name: 'zip' }).field} />;
     export const Dirty = ({ form }: { form: UseFormReturn<{ zip: string }> }) => <i>{\`dirty \${form.formState.isDirty}\`}</i>;`,
    'name="zip"',
    'dirty false',
  ],
  Stamp: [
    `import { format } from 'date-fns'; const year = (text: string) => format(new Date(text), 'yyyy');
     export const Stamp = ({ since }: { since: string }) => <i>{\`in \${year(since)}\`}</i>;`,
    'in 202',
  ],
  Stores: [
    `import { useEffect } from 'react'; import { create } from 'zustand'; import { atom, useAtom } from 'jotai'; import useSWR from 'swr';
     const useLog = create(() => ({ log: '' })); const logAtom = atom('');
     export function Stores({ word }: { word: 'one' | 'two' }) {
       const [log, setLog] = useAtom(logAtom);
       useEffect(() => { useLog.setState((state) => ({ log: state.log + word })); setLog((before) => before + word); }, [word, setLog]);
       return <i>{\`[\${useLog().log} \${log} \${useSWR('key', () => word).data}]\`}</i>;
     }`,
    '[one one one]',
    '[two two one]',
    '[one one two]',
  ],
  Fade: [
    `import { motion } from 'motion/react'; export const Fade = () => <motion.i initial={{ opacity: 0 }} animate={{ opacity: 0.7 }} />;`,
    'opacity: 0.7',
  ],
  Trend: [
    `import { Line, LineChart, ResponsiveContainer } from 'recharts';
     export const Trend = () => <ResponsiveContainer><LineChart data={[{ y: 1 }, { y: 3 }]}><Line dataKey="y" /></LineChart></ResponsiveContainer>;`,
    'recharts-line-curve',
  ],
  LazyTrend: [
    `import { lazy, Suspense } from 'react';
     const Sized = lazy(() => import('recharts').then((module) => ({ default: module.ResponsiveContainer })));
     export const LazyTrend = () => <Suspense><Sized><i>has room</i></Sized></Suspense>;`,
    'has room',
  ],
  Inner: [
    `import { useLayoutEffect, useRef, useState } from 'react';
     export function Inner() {
       const ref = useRef<HTMLDivElement>(null); const [width, setWidth] = useState(0);
       useLayoutEffect(() => {
         const style = getComputedStyle(ref.current!);
         setWidth(ref.current!.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - parseFloat(style.getPropertyValue('margin-left')));
       }, []);
       return <div ref={ref} style={{ paddingLeft: 10, paddingRight: 'calc(2 * var(--gap))', maxWidth: 500 }} title={'inner ' + width} />;
     }`,
    'inner 490',
  ],
  Virtual: [
    `import { useVirtualizer } from '@tanstack/react-virtual'; import { useRef } from 'react';
     export function Virtual() {
       const ref = useRef<HTMLDivElement>(null);
       const list = useVirtualizer({ count: 500, getScrollElement: () => ref.current, estimateSize: () => 200 });
       return <div ref={ref}>{list.getVirtualItems().map(({ index }) => <p key={index}>{\`line \${index}\`}</p>)}</div>;
     }`,
    'line 2',
    '!line 9',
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
      'package.json': JSON.stringify({
        type: 'module',
        dependencies: APP_LIBRARIES,
        devDependencies: { vitest: '*' },
      }),
      'jest.config.cjs': null,
      'vitest.config.js': vitestConfig({
        isolate: false,
        server: { deps: { inline: ['next-intl', '@mui/x-date-pickers'] } },
      }),
      'messages/en.json': '{ "Home": { "title": "Welcome home" } }',
      'src/support/routes.tsx': `import { Invoice } from '../Invoice';
        export const routes = [{ path: '/billing', children: [{ path: ':invoiceId', element: <Invoice /> }] }];`,
      'src/support/main.tsx': `import { MantineProvider } from '@mantine/core'; import dayjs from 'dayjs';
        import relativeTime from 'dayjs/plugin/relativeTime'; import { createRoot } from 'react-dom/client';
        import { Ago } from '../Ago';
        dayjs.extend(relativeTime);
        createRoot(document.body).render(<MantineProvider defaultColorScheme="auto"><Ago /></MantineProvider>);`,
      'src/support/api.ts': `import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react';
        export const api = createApi({ baseQuery: fakeBaseQuery(), endpoints: (build) => ({ name: build.query<string, void>({ queryFn: () => ({ data: 'from the endpoint' }) }) }) });
        export const { useNameQuery } = api;`,
    },
    { dependencies: APP_LIBRARIES },
  );
  outcome = await project.snappify(['src/**/*.tsx', '--ignore=src/support/**', '--run']);
}, 600_000);

test('the written tests pass, type-check, and are up to date', async () => {
  expect(outcome.status, outcome.output).toBe(0);
  expect((await project.tsc()).output).toBe('');
  expect(
    await project.snappify(['src/**/*.tsx', '--ignore=src/support/**', '--check']),
  ).toMatchObject({ status: 0 });
});

test.each(Object.entries(CASES))('%s draws', (name, [, ...texts]) => {
  const stored = project.read(`tests/${name.replace(/[^/]*$/, '__snapshots__/$&')}.test.tsx.snap`);
  for (const text of texts) {
    if (text.startsWith('!')) expect(stored).not.toContain(text.slice(1));
    else expect(stored).toContain(text);
  }
});

test('snap() draws the same cases alike', async () => {
  const names = ['Invoice', 'Control', 'Table', 'Stores', 'Mantine'];
  project.write(
    'tests/once.test.tsx',
    `import { snap } from 'snappify';
     import { Invoice } from '../src/Invoice'; import { Zip } from '../src/Control'; import { Sku } from '../src/Table';
     import { Stores } from '../src/Stores'; import { Flag } from '../src/Mantine';
     snap(Invoice); snap(Zip); snap(Sku); snap(Stores); snap(Flag);`,
  );
  const { status, output } = await project.vitest(['tests/once.test.tsx']);
  expect(status, output).toBe(0);
  const written = names
    .map((name) => project.read(`tests/__snapshots__/${name}.test.tsx.snap`))
    .join('\n');
  const once = project.read('tests/__snapshots__/once.test.tsx.snap').match(/^exports[^]*?^`;/gm);
  expect(once).toHaveLength(7);
  for (const snapshot of once) expect(written).toContain(snapshot);
});

test('each piece of advice mends its failure when it is pasted', { tags: 'wide' }, async () => {
  const hidden = {
    'react-router-dom': 'useLocation()',
    '@tanstack/react-router': 'useLocation()',
    '@tanstack/react-query': 'useQueryClient()',
    'react-redux': 'useStore()',
    'react-intl': 'useIntl()',
  };
  project.write(
    'path/to/your/store.ts',
    `import { configureStore } from '@reduxjs/toolkit'; export const store = configureStore({ reducer: () => 1 });`,
  );
  const files = Object.entries(hidden).map(([from, call], index) => {
    // Behind an `await import`, no reading of the source finds the hook.
    project.write(
      `src/hidden/Hidden${index}.tsx`,
      `const library = await import('${from}'); export function Hidden${index}() { library.${call}; return <i />; }`,
    );
    return `Hidden${index}`;
  });
  const { output } = await project.snappify(['src/hidden', '--run']);
  for (const name of files) {
    const advice = new RegExp(`${name} threw[^]*?((^ *import .*\\n)+ *wrapper: .*)`, 'm').exec(
      output,
    );
    expect(advice, output).not.toBeNull();
    project.write(
      `src/hidden/${name}.fixture.tsx`,
      `${advice[1].replace('./path', '../../path').replace('wrapper:', 'export default { wrapper:')} };`,
    );
  }
  const mended = await project.snappify(['src/hidden', '--run']);
  expect(mended.status, mended.output).toBe(0);
});
