import { expect, test } from 'vitest';
import { contentsOf, reportOf } from '../support/cli.ts';
import { createProject, run } from '../support/project.ts';

const context = (name) => `
  export const ${name} = createContext<string | null>(null);
  export const ${name}Provider = ({ children }: { children: ReactNode }) => <${name}.Provider value="${name}">{children}</${name}.Provider>;
  export function use${name}() { const value = useContext(${name}); if (!value) throw new Error('no ${name}'); return value; }`;
const reader = (name) => `import { useCurrency, useLanguage, useTheme } from './contexts';
  export const ${name} = () => <p>{useTheme() + useLanguage() + useCurrency()}</p>;`;

test('providers and large values stand once, and a huge tree is stored once', async () => {
  const project = createProject({
    'src/contexts.tsx': `import { createContext, useContext, type ReactNode } from 'react'; ${context('Theme')} ${context('Language')} ${context('Currency')}`,
    ...Object.fromEntries(['One', 'Two', 'Three'].map((name) => [`src/${name}.tsx`, reader(name)])),
    'src/Order.tsx': `interface Data { id: string; buyer: { firstName: string; email: string }; lines: { sku: string; note: string }[] }
      export const Order = ({ order, isPaid, isSent }: { order: Data; isPaid?: boolean; isSent?: boolean }) =>
        <p data-paid={isPaid} data-sent={isSent}>{JSON.stringify(order)}</p>;`,
    'src/Calendar.tsx': `export const Calendar = ({ isWide }: { isWide?: boolean }) =>
      <ol className={isWide ? 'wide' : 'narrow'}>{Array.from({ length: 400 }, (_, day) => <li key={day}>{day}</li>)}</ol>;`,
  });
  await reportOf(project, ['src', '--ignore=src/contexts.tsx']);
  await reportOf(project, ['src/Calendar.tsx', '--tune']);
  const written = Object.values(contentsOf(project, ['tests'])).join('\n');
  expect(written.match(/<ThemeProvider>/g)).toHaveLength(1);
  expect(project.read('tests/Order.test.tsx').match(/@example/g)).toHaveLength(1);
  expect((await project.tsc()).output).toBe('');
  expect(await project.jest()).toMatchObject({ status: 0 });
  expect(project.read('tests/__snapshots__/One.test.tsx.snap')).toContain('ThemeLanguage');
  const calendar = project.read('tests/__snapshots__/Calendar.test.tsx.snap');
  expect(calendar.match(/\b399\b/g)).toHaveLength(1);
  expect(calendar).toMatch(/Compared with its base case:[^`]*wide/);

  for (const name of ['One', 'Two', 'Three']) project.remove(`src/${name}.tsx`);
  await reportOf(project, ['src', '--ignore=src/contexts.tsx']);
  expect(Object.keys(contentsOf(project, ['tests'])).join()).not.toContain('test-providers');
});

test('a named part of untyped data type-checks where a case changes one member of it', async () => {
  const project = createProject({
    'src/api.ts': `export const getUser = async (): Promise<{ [key: string]: any }> => (await fetch('/user')).json();`,
    'src/Posts.tsx': `import { useEffect, useState } from 'react';
      import { getUser } from './api';
      export function Posts() {
        const [user, setUser] = useState<{ [key: string]: any }>();
        useEffect(() => void getUser().then(setUser), []);
        if (!user) return <i />;
        return <p title={user.name} lang={user.bio}>{user.team.title}{user.team.city}{user.team.motto}{user.team.code}{user.team.role === 'admin' && <b />}</p>;
      }`,
  });
  await reportOf(project, ['src']);
  expect(project.read('tests/Posts.test.tsx')).toContain('...team');
  expect((await project.tsc()).output).toBe('');
});

test('a named item of a list of objects or else of numbers type-checks', async () => {
  const project = createProject({
    'src/Plot.tsx': `interface Line { name: string; color: string; unit: string; points: number[] }
      export const Plot = ({ lines, isTall }: { lines: Line[] | number[]; isTall?: boolean }) => <p data-tall={isTall}>{JSON.stringify(lines)}</p>;`,
  });
  await reportOf(project, ['src']);
  expect(project.read('tests/Plot.test.tsx')).toMatch(/PropOf<typeof Plot, .lines., .\d.>/);
  expect((await project.tsc()).output).toBe('');
});

test("tests follow the project's own, and --fix makes them pass its linter and stay Snappify's", async () => {
  const project = createProject({
    '.prettierrc': null,
    'package.json': JSON.stringify({ devDependencies: { jest: '*', oxlint: '*' } }),
    '.oxlintrc.json': JSON.stringify({
      plugins: ['react'],
      rules: { 'react/jsx-boolean-value': ['error', 'always'] },
    }),
    'src/Tag.tsx': `import { useId } from 'react'\n\nexport const Tag = ({ isOn }: { isOn?: boolean }) => <b id={useId()} data-on={isOn} />\n`,
    'src/own.test.ts': `it('adds', () => expect(1 + 1).toBe(2))\n`,
  });
  await reportOf(project, ['src', '--fix']);
  expect(project.read('tests/Tag.test.tsx')).toMatch(
    /from 'snappify'\n[^]*\bit\('all props'[^]*isOn=\{true\}/,
  );
  expect(await run(project.root, project.installed('.bin/oxlint'), ['tests'])).toMatchObject({
    status: 0,
  });
  expect((await reportOf(project, ['src', '--check'])).files).toMatchObject([
    { status: 'unchanged' },
  ]);
});
