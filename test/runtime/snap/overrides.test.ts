import { beforeAll, describe, expect, test } from 'vitest';
import { checkout, run } from '../../support/project.ts';
import { expectQuietPass } from '../../support/suites.ts';
import { createProjectOn, OLDER_COMPILERS } from '../../support/toolchains.ts';
import { APP, outputsOf, snapshotsOf } from './app.ts';

const FILES = {
  'src/Levels.tsx': `
    type Code = string;
    interface Props { a: string; b: string; c: string; d: string; e: string; code: Code; other: Code; extra?: string }
    export const Levels = (props: Props) => <p>{Object.values(props).join('|')}</p>;`,
  'src/Team.tsx': `
    import type { Size, User } from './types';
    interface Props { members: User[]; seen: string[]; locale: 'en' | 'de'; size: Size; format: (n: number) => string }
    export function Team({ members, seen, locale, size, format }: Props) {
      if (!seen.includes('drawn')) seen.push(seen.length === 0 ? 'drawn' : 'shared');
      return <p>{members.map(({ name }) => name).join()} {seen.join()} {locale} {size} {format(1)}</p>;
    }`,
  'src/admin/Card.tsx': `
    interface User { login: string }
    export const Card = ({ owner, locale }: { owner: User; locale: number }) => <p>{owner.login} {typeof locale}</p>;`,
  'src/Counter.tsx': `
    import { useState } from 'react';
    export function Counter({ step, onChange }: { step: number; onChange: (count: number) => void }) {
      const [count, setCount] = useState(0);
      return <button onClick={() => { setCount(count + step); onChange(count + step); }}>{count}</button>;
    }`,
  'src/Counter.fixture.tsx': `
    import type { ComponentProps } from 'react';
    import type { SnapOptions } from 'snappify';
    import type { Counter } from './Counter';
    export default {
      maxCases: 1,
      checks: { hasButton: ({ find }) => find('button').length === 1 },
      cases: {
        clicked: {
          props: { step: 5 },
          play: async ({ screen, userEvent, props, expect }) => {
            await userEvent.click(screen.getByRole('button'));
            expect(props.onChange).toHaveBeenCalledWith(5);
          },
          spdt: { checkInnerText: { selector: 'button', expected: 5 }, hasButton: true, shorterThan: 3 },
        },
      },
    } satisfies SnapOptions<ComponentProps<typeof Counter>>;`,
  'src/Notice.tsx': `
    type Props = { kind: 'link'; href: string } | { kind: 'text'; text: string };
    export const Notice = (props: Props) => <p>{props.kind === 'link' ? props.href : props.text}</p>;`,
  'src/__tests__/Notice.fixture.ts': `export const cases = { plain: { props: { kind: 'text' } } } as const;`,
  'src/Flags.tsx': `
    export const Flags = (props: Partial<Record<'a' | 'b' | 'c', 'x' | 'y' | 'z'>>) => <p>{JSON.stringify(props)}</p>;`,
  'snappify.config.tsx': `
    import fs from 'node:fs';
    import { defineConfig, factory } from 'snappify';
    import { Currency } from './src/currency';
    import { Size, type User } from './src/types';

    fs.writeFileSync('config-ran', '');
    const ada: User = { name: 'Ada', email: 'ada@example.test', role: 'admin' };
    const makeProps = () => ({ seen: factory((): string[] => []) });

    export default defineConfig({
      fixtures: { 'src/types#User': ada, 'src/admin/Card.tsx#User': { login: 'root' }, Code: 'type', Usr: 1 },
      props: {
        a: 'file', b: 'file', c: 'file', d: 'file', e: 'file', code: 'name',
        locale: 'de', size: Size.Large, format: (n) => \`#\${n}\`, ...makeProps(), lokale: 'de',
      },
      wrapper: ({ children }) => <Currency.Provider value={{ symbol: '€' }}>{children}</Currency.Provider>,
      checks: { shorterThan: ({ container }, most: number) => container.textContent!.length < most },
      components: {
        Levels: { props: { a: 'component', b: 'component', c: 'component' } },
        Badge: { skip: true },
        Flags: { maxCases: 3 },
        Buton: { skip: true },
        'src/Card#Card': {
          cases: {
            guest: {
              props: { owner: factory(() => ({ name: 'Guest', email: 'guest@example.test', role: 'guest' })) },
              play: ({ container, expect }) => expect(container.textContent).toContain('Guest'),
              checks: { checkSelector: ['p', { selector: 'h1', length: 0 }] },
            },
          },
        },
      },
    });`,
  'snaps/all.test.tsx': `
    import { snap } from 'snappify';
    import * as shop from '../src';
    import * as admin from '../src/admin/Card';
    import { Counter } from '../src/Counter';
    import { Flags } from '../src/Flags';
    import { Levels } from '../src/Levels';
    import { Notice } from '../src/Notice';
    import { Team } from '../src/Team';
    for (const Component of [...Object.values(shop), shop.Card.Header, Counter, Flags, Levels, Notice, Team]) snap(Component);
    describe('admin', () => snap(admin.Card));`,
  'setup.tsx': `
    import { configure } from 'snappify';
    import { Currency } from './src/currency';
    if (expect.getState().testPath!.includes('options')) {
      configure({ props: { a: 'setup', b: 'setup', c: 'setup', d: 'earlier' }, components: { Levels: { props: { b: 'setup component' } } } });
      configure({ props: { d: 'setup' }, wrapper: ({ children }) => <main>{children}</main>,
        components: { Team: { wrapper: ({ children }) => <Currency value={{ symbol: '¥' }}>{children}</Currency> } } });
    }`,
  'snaps/options.test.tsx': `
    import { fixture, snap } from 'snappify';
    import { Badge, Button, Card, Price } from '../src';
    import { Currency } from '../src/currency';
    import { Flags } from '../src/Flags';
    import { Levels } from '../src/Levels';
    import { Team } from '../src/Team';

    snap(Levels, { props: { a: 'call' } });
    snap(Card, { props: { 'owner.name': 'Dotted' }, maxCases: undefined });
    snap(Price);
    describe('wrapped', () => {
      snap(Price, { wrapper: ({ children }) => <Currency value={{ symbol: '£' }}>{children}</Currency> });
    });
    snap(Flags, { maxCases: 2 });
    snap(Button, { skip: true });
    describe('older', () => {
      snap(Levels, '../src/Levels.tsx', { fixturesByPropKey: { extra: 'key' }, fixturesByPropType: { Code: 'older' } });
      snap(Card.Header, { path: '../src/Card' });
      snap(Flags, { relativePath: '../src/', extension: 'tsx', renderer: 'test-renderer' });
    });

    test('fixture', () => {
      expect(fixture(Card).owner.name).toBe('Ada');
      expect(fixture(Badge, { count: 7 })).toEqual({ count: 7 });
      expect(fixture(Team).seen).not.toBe(fixture(Team).seen);
    });

    export function wrongOptions() {
      // @ts-expect-error
      snap(Button, { props: { label: 1 } });
      // @ts-expect-error
      snap(Button, { props: { lable: 'text' } });
      // @ts-expect-error
      snap(Price, { cases: { free: { props: { amount: 'none' } } } });
      // @ts-expect-error
      snap(Button, { maxcases: 1 });
      // @ts-expect-error
      fixture(Button, { size: 'huge' });
      // @ts-expect-error
      fixture(Button).label satisfies number;
    }`,
};

const project = createProjectOn(OLDER_COMPILERS, { ...APP, ...FILES });
const JEST_FLAGS = [
  '--setupFilesAfterEnv=./setup.tsx',
  '--testPathIgnorePatterns=fixture',
  '--verbose',
];
let generated: string;
let ranConfig: boolean;
let tested: string;

beforeAll(async () => {
  generated = (await project.snappify(['src/**/*.tsx'])).output;
  ranConfig = project.exists('config-ran');
  const result = await project.jest(JEST_FLAGS);
  expectQuietPass(result);
  tested = result.output;
});

const first = (file: string, component: string) =>
  outputsOf(project, file)[`${component} required props only`];
const titles = (file: string, start: string) =>
  Object.keys(outputsOf(project, file)).filter((title) => title.startsWith(start));

describe('the config file', () => {
  test('is not run to write tests', () => {
    expect([ranConfig, project.exists('config-ran')]).toEqual([false, true]);
  });

  test('gives written tests and snap() the same snapshots', () => {
    const admin = Object.entries(snapshotsOf(project, 'tests/admin')).map(([title, text]) => [
      `admin ${title}`,
      text,
    ]);
    expect(snapshotsOf(project, 'snaps/all.test.tsx')).toEqual({
      ...snapshotsOf(project, 'tests'),
      ...Object.fromEntries(admin),
    });
  });

  test('reaches nested values with any value, fresh from a factory for each case', () => {
    expect(first('tests', 'Team')).toMatch(/^<p>Ada(,Ada)* drawn de large #1<\/p>$/);
  });

  test('tells types apart by path, and passes over a prop of another type', () => {
    expect(first('tests', 'Card')).toContain('Ada');
    expect(first('tests/admin', 'Card')).toBe('<p>root number</p>');
    expect(titles('tests', 'Card guest')).toHaveLength(1);
    expect(titles('tests/admin', 'Card guest')).toEqual([]);
  });

  test('puts its wrapper in the place of the providers that it holds', () => {
    expect(first('tests', 'Price')).toMatch(/^<b>€/);
  });

  test('skips and caps components', () => {
    expect(project.exists('tests/Badge.test.tsx')).toBe(false);
    expect(generated).toMatch(/Badge.*skipped in the config/);
    expect(titles('tests', 'Flags')).toHaveLength(3);
  });

  test('has overrides that match nothing reported', () => {
    expect(generated).toMatch(
      /config.tsx:\d+:\d+ +"components.Buton" matches no component.*Did you mean "Button"/,
    );
    expect(generated).toMatch(/"fixtures.Usr" matches nothing.*Did you mean "User"/);
    expect(generated).toMatch(/"props.lokale" matches nothing.*Did you mean "locale"/);
    expect(generated.match(/ matches /g), generated).toHaveLength(3);
  });
});

describe('named cases', () => {
  test('come on top of the cap, with their play and a test for each check', () => {
    expect(titles('tests', 'Counter')).toEqual(['Counter clicked', 'Counter required props only']);
    expect(outputsOf(project, 'tests')['Counter clicked']).toBe('<button>5</button>');
    for (const check of ['checkInnerText', 'hasButton', 'shorterThan'])
      expect(tested.split(`✓ clicked: ${check}`)).toHaveLength(3);
  });

  test('get the other props of the union member that they pick', () => {
    expect(outputsOf(project, 'tests')['Notice plain']).toBe('<p>text</p>');
  });

  test('in __tests__ bring the line that Jest needs', () => {
    expect(generated).toContain('testPathIgnorePatterns');
  });
});

describe('options', () => {
  const file = 'snaps/options.test.tsx';

  test('nearest wins, and at one level a name before a type', () => {
    expect(first('tests', 'Levels')).toBe(
      '<p>component|component|component|name|file|file|type</p>',
    );
    expect(first(file, 'Levels')).toBe(
      '<main><p>call|setup component|component|name|setup|file|type</p></main>',
    );
    expect(first(file, 'Card')).toContain('Dotted');
  });

  test('a wrapper takes away only the providers that it holds', () => {
    expect(first(file, 'Price')).toMatch(/^<main><b>[^€£]/);
    expect(first(file, 'wrapped Price')).toMatch(/^<b>£/);
  });

  test("a call's cap and skip hold for that call alone", () => {
    expect(titles(file, 'Flags')).toHaveLength(2);
    expect(titles(file, 'older Flags')).toHaveLength(3);
    expect(titles(file, 'Button')).toEqual([]);
  });

  test('the keys of jest-auto-snapshots add no prop to a case', () => {
    expect(first(file, 'older Levels')).toContain('|older|setup|file|older<');
    expect(outputsOf(project, file)['older Levels all props']).toContain('|key');
    expect(first(file, 'older Card.Header')).toContain('<h1>');
  });
});

test.each([
  ['5', () => project.installed('typescript-5/bin/tsc')],
  ['6', () => project.installed('typescript/bin/tsc')],
  ['7', () => `${checkout}node_modules/typescript/bin/tsc`],
])('written tests, the config and typed options pass TypeScript %s', async (_version, tsc) => {
  expect(await run(project.root, process.execPath, [tsc()])).toMatchObject({
    status: 0,
    output: '',
  });
});
