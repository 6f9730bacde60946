import { beforeAll, expect, test } from 'vitest';
import { filesIn } from '../../support/files-in.ts';
import { createProject } from '../../support/project.ts';

const SOURCES = {
  'src/session.tsx': `import { createContext, useContext, useState, type ReactNode } from 'react';
    const Session = createContext<{ name: string; rename(name: string): void } | null>(null);
    export function SessionProvider({ children }: { children: ReactNode }) {
      const [name, rename] = useState('first');
      return <Session.Provider value={{ name, rename }}>{children}</Session.Provider>;
    }
    export function useSession() {
      const session = useContext(Session);
      if (!session) throw new Error('needs a SessionProvider');
      return session;
    }`,
  'src/api.ts': `export const api = {
    listUsers: async (): Promise<{ name: string }[]> => (await fetch('/api/users')).json(),
  };`,
  'src/actions.ts': `'use server';
    export async function wipe() { Reflect.set(globalThis, 'isWiped', true); }`,
  'src/Users.tsx': `import { useEffect, useState } from 'react';
    import { wipe } from './actions';
    import { api } from './api';
    import { useSession } from './session';
    export function Users({ title, onPick }: { title: string; onPick: (name: string) => void }) {
      const session = useSession();
      const [users, setUsers] = useState<{ name: string }[] | null>();
      useEffect(() => { api.listUsers().then(setUsers, () => setUsers(null)); }, []);
      if (users === undefined) return <progress />;
      if (users === null) return <p>Could not load</p>;
      return <section>
        <h1>{title}</h1>
        <output>{session.name}</output>
        {users.map(({ name }) => <button key={name} onClick={() => { session.rename(name); onPick(name); }}>{name}</button>)}
        <a onClick={() => wipe()}>Wipe</a>
      </section>;
    }`,
  'src/Fold.tsx': `import { useState } from 'react';
    export function Fold({ onOpen }: { onOpen: () => void }) {
      const [isOpen, setOpen] = useState(false);
      return isOpen ? <p>Inside</p> : <button onClick={() => { setOpen(true); onOpen(); }}>Open</button>;
    }`,
  'src/Save.tsx': `import { useState } from 'react';
    const turn = () => new Promise((resolve) => setTimeout(resolve));
    export function Save() {
      const [text, setText] = useState('Save');
      const save = () => fetch('/api/save', { method: 'POST' }).then(turn).then(() => setText('Close'));
      return <button onClick={() => (text === 'Save' ? save() : setText('Inside'))}>{text}</button>;
    }`,
  '.snappify/src/Save.tsx.json': JSON.stringify({
    version: 3,
    exports: {
      Save: {
        cases: [
          {
            title: 'saved',
            props: {},
            steps: [
              { action: 'click', target: { text: 'Save' } },
              { action: 'succeed' },
              { action: 'click', target: { text: 'Close' } },
            ],
          },
        ],
      },
    },
  }),
  'src/Later.tsx': `export const Later = async ({ text }: { text: string }) => <i>{await Promise.resolve(text)}</i>;
    export const Broken = (): null => { throw new Error('could not find react-redux context value'); };`,
  '.snappify/src/Fold.tsx.json': JSON.stringify({
    version: 3,
    exports: {
      Fold: {
        cases: [{ title: 'required props only', props: { onOpen: { kind: 'function' } } }],
        interactions: [
          {
            title: 'click "Open"',
            props: { onOpen: { kind: 'function' } },
            steps: [{ action: 'click', target: { role: 'button', name: 'Open' } }],
          },
        ],
      },
    },
  }),
  'snappify.config.tsx': `import { defineConfig } from 'snappify';
    export default defineConfig({ components: {
      Users: { cases: { alone: { props: { title: 'Team' }, data: { users: [{ name: 'Only' }] } } } },
      Fold: { cases: { played: { async play({ screen, userEvent, props, expect }) {
        await userEvent.click(screen.getByText('Open'));
        expect(props.onOpen).toHaveBeenCalledTimes(1);
      } } } },
    } });`,
};

const suite = (header: string) => `${header}
  import { screen, type RenderResult } from '@testing-library/react';
  import userEvent from '@testing-library/user-event';
  import { answer } from 'snappify';
  import { mount } from 'snappify/mount';
  import { api } from '../src/api';
  import { Fold } from '../src/Fold';
  import { Broken, Later } from '../src/Later';
  import { Save } from '../src/Save';
  import { Users } from '../src/Users';

  const { listUsers } = api;
  afterEach(() => { mocks.restoreAllMocks(); mocks.useRealTimers(); });
  beforeEach(() => {
    expect(document.body.innerHTML).toBe('');
    expect(api.listUsers).toBe(listUsers);
  });

  test('the first case has its provider and its data', async () => {
    const view: RenderResult = await mount(Users);
    expect(view.getAllByRole('button')).toHaveLength(2);
    expect(view.container.contains(screen.getByRole('heading'))).toBe(true);
  });
  test('a case is found by its title, and takes the place of the one before', async () => {
    await mount(Users, 'loading');
    screen.getByRole('progressbar');
    await mount(Users, 'request fails');
    expect(document.body.innerHTML).toBe('<div><p>Could not load</p></div>');
  });
  test('events reach the props of the test, and rerender keeps the provider', async () => {
    const onPick = mocks.fn();
    const { rerender } = await mount(Users, 'alone', { props: { onPick } });
    screen.getByRole('heading', { name: 'Team' });
    await userEvent.click(screen.getByRole('button', { name: 'Only' }));
    expect(onPick).toHaveBeenCalledWith('Only');
    rerender(<Users title="Other" onPick={onPick} />);
    screen.getByRole('heading', { name: 'Other' });
    expect(screen.getByRole('status').textContent).toBe('Only');
  });
  test('data is a value, a state or a whole answer', async () => {
    await mount(Users, { data: { users: [{ name: 'Mine' }] } });
    screen.getByText('Mine');
    await mount(Users, { data: { users: answer.failed } });
    screen.getByText('Could not load');
    await mount(Users, { data: { users: undefined, own: answer.request('/api/users', [{ name: 'Sent' }]) } });
    screen.getByText('Sent');
  });
  test('a mock wins, and is gone once it is restored', async () => {
    mocks.spyOn(api, 'listUsers').mockResolvedValue([{ name: 'Mocked' }]);
    await mount(Users);
    screen.getByText('Mocked');
  });
  test('a server action does not run', async () => {
    await mount(Users);
    await userEvent.click(screen.getByText('Wipe'));
    expect('isWiped' in globalThis).toBe(false);
  });
  test.each(['click "Open"', 'played'])('the steps of %s are taken', async (title) => {
    await mount(Fold, title);
    screen.getByText('Inside');
  });
  test('each step waits for what the one before has begun', async () => {
    await mount(Save, 'saved');
    screen.getByText('Inside');
  });
  test('under fake timers, data comes and steps are refused', async () => {
    mocks.useFakeTimers();
    expect((await mount(Users)).getAllByRole('button')).toHaveLength(2);
    await expect(mount(Fold, 'played')).rejects.toThrow('Switch fake timers on after mount()');
  });
  test('an async component is awaited', async () => {
    const { container, unmount } = await mount(Later, { props: { text: 'late' } });
    expect(container.innerHTML).toBe('<i>late</i>');
    unmount();
  });
  test('a mistake is explained', async () => {
    await expect(mount(Users, 'lodaed')).rejects.toThrow(/test\\.tsx:\\d+[^]*no case named "lodaed"[^]*"alone"/);
    await expect(mount(Users, { data: { user: [] } })).rejects.toThrow(/no data named "user". It has .*"users"/);
    // @ts-expect-error
    await expect(mount(Users, { title: 'x' })).rejects.toThrow('no option "title"');
    await expect(mount(Broken)).rejects.toThrow(/Broken threw[^]*It needs a store/);
  });
  // @ts-expect-error
  export const wrong = () => mount(Users, 'alone', { props: { title: 1 } });`;

const UNDER_VITEST = suite(
  "import { afterEach, beforeEach, expect, test, vi as mocks } from 'vitest';",
);
const project = createProject({
  ...SOURCES,
  'jest/mount.test.tsx': suite('const mocks = jest;'),
  'vitest/first.test.tsx': UNDER_VITEST,
  'vitest/second.test.tsx': UNDER_VITEST,
  'vitest.config.mjs': `export default {
    test: { include: ['vitest/*'], environment: 'jsdom', isolate: false, maxWorkers: 1 },
  };`,
});
const casesOnDisk = () => filesIn(project.at('.snappify'));
let before;
beforeAll(() => void (before = casesOnDisk()));

test.each([
  ['Jest', () => project.jest(['jest/']), '12 passed'],
  ['Jest, as it resets modules', () => project.jest(['jest/', '--resetModules']), '12 passed'],
  ['Vitest, with no globals and shared modules', () => project.vitest(), '24 passed'],
])('mount under %s', async (_, run, passed) => {
  const { status, output } = await run();
  expect(status, output).toBe(0);
  expect(output).toContain(passed);
  expect(output).not.toMatch(/console\.(error|warn)|stderr/);
  expect(casesOnDisk()).toEqual(before);
});

test('its props are typed from the component', async () => {
  expect((await project.tsc()).output).toBe('');
});
