import { beforeAll, expect, test } from 'vitest';
import { outputsOf, snapshotsOf } from '../../runtime/snap/app.ts';
import { APP_LIBRARIES } from '../../support/app-libraries.ts';
import { createProject } from '../../support/project.ts';
import { expectQuietPass, vitestConfig } from '../../support/suites.ts';

const STATES = ['waiting', 'failed', 'nobody', 'Given'];
const list = (data = 'data') =>
  `error ? <p>failed</p> : !${data} ? <p>waiting</p> : ${data}.length === 0 ? <p>nobody</p> : <ul>{${data}.map((user, at) => <li key={at}>{user.name}</li>)}</ul>`;
const listed = (name, head, hook, data = 'data') =>
  `import type { User } from './support/api'; ${head}
   export function ${name}() { const { data, error } = ${hook}; return ${list(data)}; }`;
const inEffect = (name, head, request) =>
  `import { useEffect, useState } from 'react'; import type { User } from './support/api'; ${head}
   export function ${name}() {
     const [data, setData] = useState<User[]>(); const [error, setError] = useState(false);
     useEffect(() => { ${request}.catch(() => setError(true)); }, []);
     return ${list()};
   }`;

/** By component: its source, then what its snapshots must show. */
const CASES = {
  Query: [
    listed(
      'Query',
      `import { useQuery } from '@tanstack/react-query'; import { getUsers } from './support/api';`,
      `useQuery({ queryKey: location.hash ? ['users', location.hash] : ['users'], queryFn: getUsers })`,
    ),
    ...STATES,
  ],
  Private: [
    listed(
      'Private',
      `import { useQuery } from '@tanstack/react-query'; import { getUsers } from './support/api';`,
      `useQuery({ queryKey: ['users'], queryFn: getUsers, enabled: localStorage.getItem('token') !== null })`,
    ),
    'Given',
    'nobody',
  ],
  EnumKey: [
    listed(
      'EnumKey',
      `import { useQuery } from '@tanstack/react-query'; import { getUsers } from './support/api'; enum Keys { Users = 'all users' }`,
      `useQuery({ queryKey: [Keys.Users], queryFn: getUsers })`,
    ),
    ...STATES,
  ],
  UnknownKey: [
    listed(
      'UnknownKey',
      `import { useQuery } from '@tanstack/react-query'; import { getUsers } from './support/api';`,
      `useQuery<User[]>({ queryKey: location.hash.split('/'), queryFn: getUsers as any })`,
    ),
    ...STATES,
  ],
  Demanding: [
    `import { useQuery } from '@tanstack/react-query'; import { getUsers } from './support/api';
     export function Demanding() {
       const { data } = useQuery({ queryKey: ['team'], queryFn: getUsers });
       if (!data) throw new Error('The team is loaded before this is drawn');
       return <i>{data[2]?.name}</i>;
     }`,
    'Given',
  ],
  Swr: [
    listed(
      'Swr',
      `import useSWR from 'swr';`,
      `useSWR<User[]>('/api/users', (url: string) => fetch(url).then((response) => response.json()))`,
    ),
    ...STATES,
  ],
  Endpoint: [
    listed('Endpoint', `import { useUsersQuery } from './support/state';`, 'useUsersQuery()'),
    ...STATES,
  ],
  Graph: [
    listed(
      'Graph',
      `import { gql, type TypedDocumentNode } from '@apollo/client'; import { useQuery } from '@apollo/client/react';
       const USERS: TypedDocumentNode<{ users: User[] }> = gql\`query Users { users { id name role } }\`;`,
      'useQuery(USERS)',
      'data?.users',
    ),
    ...STATES,
  ],
  Procedure: [
    listed('Procedure', `import { trpc } from './support/trpc';`, 'trpc.users.list.useQuery()'),
    ...STATES.slice(0, -1),
    'user name 1',
  ],
  Fetch: [
    inEffect('Fetch', '', `fetch('/api/users').then((response) => response.json()).then(setData)`),
    ...STATES,
  ],
  Axios: [
    inEffect(
      'Axios',
      `import axios from 'axios';`,
      `axios.get<User[]>('/api/users').then(({ data }) => setData(data))`,
    ),
    ...STATES,
  ],
  Own: [
    inEffect('Own', `import { getUsers } from './support/api';`, 'getUsers().then(setData)'),
    ...STATES,
  ],
  Server: [
    `import { findUser } from './support/database';
     export async function Server() { const user = await findUser(); return user ? <i>{user.name}</i> : <i>unknown</i>; }`,
    'Given',
    'unknown',
  ],
  Loader: [
    `import { useLoaderData } from 'react-router-dom'; import type { User } from './support/api';
     export const Loader = () => <i>{(useLoaderData() as User).name}</i>;`,
    'Given',
  ],
  Store: [
    `import { useSession } from './support/state';
     export function Store() { const user = useSession((state) => state.user); return <i>{user ? user.name : 'signed out'}</i>; }`,
    'Given',
    'signed out',
  ],
  Opened: [
    `import { useHelp } from './support/state';
     export function Opened() { const { isOpen } = useHelp(); return <details open={isOpen} />; }
     export function OpenedLater() { const { isOpen } = useHelp(); return <i>{'later ' + isOpen}</i>; }`,
    'open=""',
    'later false',
  ],
  Selector: [
    `import { useSelector } from 'react-redux'; import type { State } from './support/state';
     export const Selector = () => <i>{useSelector((state: State) => state.cart.count) > 9 ? 'many' : 'few'}</i>;`,
    'many',
    'few',
  ],
  SliceSelector: [
    `import { useSelector } from 'react-redux'; import { createSlice } from '@reduxjs/toolkit'; import type { User } from './support/api';
     const account = createSlice({ name: 'account', initialState: null as User | null, reducers: {}, selectors: { selectUser: (state) => state } });
     const { selectUser } = account.selectors;
     export function SliceSelector() { const user = useSelector(selectUser); return <i>{user ? user.name : 'signed out'}</i>; }`,
    'Given',
    'signed out',
  ],
  Step: [
    `import { createContext, useContext, useState, type ReactNode } from 'react';
     export enum Stage { Cart, Address, Payment }
     const Current = createContext({ stage: Stage.Cart });
     export const useStage = () => useContext(Current);
     export function StageProvider({ children }: { children: ReactNode }) { const [stage] = useState(Stage.Cart); return <Current.Provider value={{ stage }}>{children}</Current.Provider>; }
     export function Step() { const { stage } = useStage(); if (stage !== Stage.Payment) return null; return <i>pay now</i>; }`,
    'pay now',
  ],
  Granted: [
    `import { createContext, useContext, type ReactNode } from 'react';
     export const Permissions = createContext<{ can(action: string): boolean } | null>(null);
     export const PermissionsProvider = ({ rights, children }: { rights: string[]; children: ReactNode }) =>
       <Permissions.Provider value={{ can: (action) => rights.includes(action) }}>{children}</Permissions.Provider>;
     export function Granted() { const { can } = useContext(Permissions)!; return <i>{can('delete') ? 'allowed' : 'refused'}</i>; }`,
    'allowed',
    'refused',
  ],
  Blank: [
    `import { createContext, useContext, useState, type ReactNode } from 'react';
     const first = { member: { id: '', email: '' }, isLoading: true };
     export const Membership = createContext(first);
     export const MembershipProvider = ({ children }: { children: ReactNode }) => <Membership.Provider value={useState(first)[0]}>{children}</Membership.Provider>;
     export function Blank() { const { member, isLoading } = useContext(Membership); return <i>{isLoading ? 'waiting' : member.email}</i>; }`,
    '@example',
    'waiting',
  ],
  Atom: [
    `import { useAtomValue } from 'jotai'; import { modeAtom } from './support/state';
     export const Atom = () => <i>{useAtomValue(modeAtom) === 'dark' ? 'moon' : 'sun'}</i>;`,
    'moon',
    'sun',
  ],
};

const FILES = {
  ...Object.fromEntries(
    Object.entries(CASES).map(([name, [source]]) => [`src/${name}.tsx`, source]),
  ),
  'src/support/api.ts': `export interface User { id: string; name: string; role: 'admin' | 'guest' }
    export const getUsers = async (): Promise<User[]> => (await fetch('/api/users')).json();`,
  'src/support/database.ts': `import 'node:fs'; import type { User } from './api';
    export async function findUser(): Promise<User | null> { return null; }
    throw new Error('no database here');`,
  'src/support/state.ts': `import { configureStore } from '@reduxjs/toolkit'; import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
    import { atom } from 'jotai'; import { create } from 'zustand'; import type { User } from './api';
    export const api = createApi({ baseQuery: fetchBaseQuery({ baseUrl: '/api' }), endpoints: (build) => ({ users: build.query<User[], void>({ query: () => 'users' }) }) });
    export const { useUsersQuery } = api;
    export const store = configureStore({ reducer: { cart: () => ({ count: 0 }), api: api.reducer }, middleware: (usual) => usual().concat(api.middleware) });
    export type State = ReturnType<typeof store.getState>;
    export const useSession = create<{ user: User | null }>(() => ({ user: null }));
    export const useHelp = create<{ isOpen: boolean }>(() => ({ isOpen: false }));
    export const modeAtom = atom<'light' | 'dark'>('light');`,
  'src/support/router.ts': `import { initTRPC } from '@trpc/server'; import type { User } from './api';
    const t = initTRPC.create();
    export const router = t.router({ users: t.router({ list: t.procedure.query((): User[] => []) }) });`,
  'src/support/trpc.ts': `import { createTRPCReact } from '@trpc/react-query'; import type { router } from './router';
    export const trpc = createTRPCReact<typeof router>();`,
  'src/support/modules.d.ts': `declare module 'node:fs';`,
  'snappify.config.tsx': `import { defineConfig } from 'snappify';
    export default defineConfig({
      fixtures: { User: { id: 'given', name: 'Given', role: 'admin' } },
      components: { Own: { cases: { named: { data: { users: [{ id: '1', name: 'From the named case' }] } } } } },
    });`,
  'package.json': JSON.stringify({
    type: 'module',
    dependencies: APP_LIBRARIES,
    devDependencies: { vitest: '*' },
  }),
  'jest.config.cjs': null,
  'vitest.config.js': vitestConfig(),
};

let project;
beforeAll(async () => {
  const names = ['Query', 'Own', 'Store'];
  project = createProject(
    {
      ...FILES,
      'snaps/all.test.tsx': `import { snap } from 'snappify';
        ${names.map((name) => `import { ${name} } from '../src/${name}'; snap(${name});`).join('\n')}`,
    },
    { dependencies: APP_LIBRARIES },
  );
  const { status, output } = await project.snappify(['src/*.tsx']);
  expect(status, output).toBe(0);
  const ran = await project.vitest(['--no-isolate']);
  expectQuietPass(ran);
  expect(ran.output).not.toContain('must not schedule');
}, 600_000);

test.each(Object.entries(CASES))('%s is drawn in each of its states', (name, [, ...shown]) => {
  const outputs = Object.values(outputsOf(project, `tests/${name}.test.tsx`)).join('\n');
  for (const text of shown) expect(outputs).toContain(text);
});

test('the tests type-check, a named case sets data, and snap() gives the same snapshots', async () => {
  expect((await project.tsc()).output).toBe('');
  const written = snapshotsOf(project, 'tests');
  expect(written['Own named 1']).toContain('From the named case');
  expect(written).toMatchObject(snapshotsOf(project, 'snaps'));
});

test("the user's MSW handlers answer in place of loaded data", async () => {
  project.write(
    'setup.ts',
    `import { http, HttpResponse } from 'msw'; import { setupServer } from 'msw/node';
     setupServer(http.get('*/api/users', () => HttpResponse.json([{ id: '1', name: 'From MSW' }]))).listen();`,
  );
  project.write('vitest.config.js', vitestConfig({ setupFiles: ['./setup.ts'] }));
  const { output } = await project.vitest(['tests/Fetch', 'tests/Axios', 'tests/Query']);
  expect(output.match(/\+ +From MSW/g)?.length, output).toBeGreaterThanOrEqual(3);
});
