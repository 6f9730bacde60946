import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../../support/project.ts';

const context = (
  name,
  fallback = 'null',
) => `import { createContext, useContext, type ReactNode } from 'react';
  const Context = createContext<string | null>(${fallback});
  export const ${name}Provider = ({ code, children }: { code: string; children: ReactNode }) => <Context value={code}>{children}</Context>;
  export function use${name}() { const value = useContext(Context); if (!value) throw new Error('no ${name}'); return value; }`;

/** A package that ships only CommonJS, so that its source is not read. */
const KIT = {
  'node_modules/kit/package.json':
    '{ "name": "kit", "main": "index.cjs", "types": "index.d.ts", "peerDependencies": { "react": "*" } }',
  'node_modules/kit/index.d.ts': `import type { ReactNode } from 'react';
    export function KitProvider(props: { tone: string; children: ReactNode }): ReactNode;
    export function Menu(props: { isOpen?: boolean; children: ReactNode }): ReactNode;
    export function MenuItem(props: { children: ReactNode }): ReactNode;
    export class Actor { constructor(machine: object); state: string; send(): void; stop(): void; }
    export function useActor(machine: object): [string, Actor];`,
  'node_modules/kit/index.cjs': `const { createContext, createElement: h, useContext, useState } = require('react');
    const [Tone, Open] = [createContext(), createContext()];
    exports.KitProvider = ({ tone, children }) => h(Tone, { value: { tone } }, children);
    exports.Menu = ({ isOpen, children }) => h(Open, { value: { isOpen } }, children);
    exports.MenuItem = ({ children }) => useContext(Open).isOpen && h('li', { title: useContext(Tone).tone }, children);
    exports.useActor = (machine) => ['', useState({ state: machine.initial })[0]];`,
};

let project;
let outcome;
const stored = (name) => project.read(`tests/__snapshots__/${name}.test.tsx.snap`);

beforeAll(async () => {
  project = createProject({
    ...KIT,
    'src/root/main.tsx': `import { createRoot } from 'react-dom/client'; import { KitProvider } from 'kit';
      import { CurrencyProvider } from './currency'; import { Providers } from './providers'; import { Page } from './page';
      const TONE = 'warm';
      createRoot(document.getElementById('root')!).render(
        <KitProvider tone={TONE}><CurrencyProvider code="EUR"><Providers><Page /></Providers></CurrencyProvider></KitProvider>);`,
    'src/root/currency.tsx': context('Currency', "'USD'"),
    'src/root/region.tsx': context('Region'),
    'src/root/plan.tsx': context('Plan'),
    'src/root/story.tsx': context('Story'),
    'src/root/providers.tsx': `import type { ReactNode } from 'react'; import { PlanProvider } from './plan'; import { RegionProvider } from './region';
      export const Providers = ({ children }: { children: ReactNode }) => (
        <RegionProvider code="north"><PlanProvider code="gold">{children}<aside>toaster</aside></PlanProvider></RegionProvider>);`,
    'src/root/page.tsx': `import { Menu, useActor } from 'kit'; import { Choice } from '../Choice'; import { Status } from '../Status';
      export const machine = { initial: 'idle' };
      export function Page() { const [, actor] = useActor(machine); return <main><Menu><Choice /></Menu><Status actor={actor} /></main>; }`,
    '.storybook/preview.tsx': `import { StoryProvider } from '../src/root/story';
      export const decorators = [(Story: () => null) => <StoryProvider code="told"><Story /></StoryProvider>];`,
    'src/Price.tsx': `import { useCurrency } from './root/currency'; export const Price = () => <i>{useCurrency()}</i>;`,
    'src/Offer.tsx': `import { usePlan } from './root/plan'; import { useRegion } from './root/region';
      export const Offer = () => <i>{usePlan() + useRegion()}</i>;`,
    'src/Tale.tsx': `import { useStory } from './root/story'; export const Tale = () => <i>{useStory()}</i>;`,
    'src/Choice.tsx': `import { MenuItem } from 'kit'; export const Choice = () => <MenuItem>first</MenuItem>;`,
    'src/Status.tsx': `import type { Actor } from 'kit'; export const Status = ({ actor }: { actor: Actor }) => <i>{actor.state}</i>;`,
    'src/Plain.tsx': 'export const Plain = () => <i />;',
  });
  outcome = await project.snappify(['src/*.tsx', '--run']);
});

test('the written tests pass and type-check', async () => {
  expect(outcome.status, outcome.output).toBe(0);
  expect((await project.tsc()).output).toBe('');
});

test("a context has the root's value, though it has a default", () => {
  expect(stored('Price')).toContain('EUR');
});

test("the app's own providers are used whole, and their markup stays out", () => {
  expect(project.read('tests/Offer.test.tsx')).toMatch(/<Providers>\s*<Offer \/>/);
  expect(stored('Offer')).toContain('goldnorth');
  expect(stored('Offer')).not.toContain('toaster');
});

test("Storybook's decorators are a root too", () => {
  expect(stored('Tale')).toContain('told');
});

test("a part of an unreadable package gets the root's provider and its opened parent", () => {
  expect(stored('Choice')).toMatch(/title="warm"\s*>\s*first/);
});

test('an actor comes from the hook that makes it where the component is drawn', () => {
  expect(project.read('tests/Status.test.tsx')).toContain('actor={useActor(machine)[1]}');
  expect(stored('Status')).toContain('idle');
});

test('a component that reads nothing stands alone, and no test imports the entry', () => {
  expect(project.read('tests/Plain.test.tsx')).toContain('render(<Plain />)');
  expect(project.read('tests/Choice.test.tsx')).not.toContain('main');
});

test("a change to the root's providers reaches a new choice of cases through the cache", async () => {
  project.write('src/root/main.tsx', project.read('src/root/main.tsx').replace('EUR', 'CHF'));
  await project.snappify(['src/Price.tsx', '--refresh']);
  expect(project.read('tests/Price.test.tsx')).toContain('code="CHF"');
});
