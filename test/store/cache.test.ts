import fs from 'node:fs';
import { expect, test } from 'vitest';
import { component, contentsOf, GLOB, reportOf, statusesOf } from '../support/cli.ts';
import { createProject } from '../support/project.ts';

const CACHE = 'node_modules/.cache/snappify';
const tone = (value: string) => `export type Tone = '${value}';`;
const using = (name: string, from: string) =>
  component(name, 'tone: Tone', `import type { Tone } from '${from}';`);
const tsconfig = (target: string) =>
  JSON.stringify({ compilerOptions: { jsx: 'react-jsx', paths: { '@tone': [target] } } });

/** Runs the main job, and tells how many answers the compiler gave. */
async function readsOf(project) {
  const versions = () =>
    fs.readdirSync(project.at(`${CACHE}/answers`)).map((name) => {
      const { mtimeMs } = fs.statSync(project.at(`${CACHE}/answers/${name}`));
      return `${name} ${mtimeMs}`;
    });
  const before = new Set(versions());
  await reportOf(project);
  return versions().filter((version) => !before.has(version)).length;
}

test('only what depends on an edited, added or removed file is read again', async () => {
  const project = createProject({
    'src/deep/tone.ts': tone('first'),
    'src/types/index.ts': "export * from '../deep'; export { Apart } from '../Apart';",
    'src/deep/index.ts': "export type { Shade as Tone } from './shade';",
    'src/deep/shade.ts': "import type { Tone } from './tone'; export type Shade = Tone;",
    'src/Badge.tsx': using('Badge', './types'),
    'src/Waiting.tsx': using('Waiting', './later'),
    'src/Apart.tsx': component('Apart'),
  });
  await reportOf(project);
  expect(await readsOf(project)).toBe(0);

  for (const [file, value, test] of [
    ['src/deep/tone.ts', 'other', 'Badge'],
    ['src/types.ts', 'shadowing', 'Badge'],
    ['src/later/index.ts', 'arrived', 'Waiting'],
  ]) {
    project.write(file, tone(value));
    expect(await readsOf(project), file).toBe(1);
    expect(project.read(`tests/${test}.test.tsx`)).toContain(`tone="${value}"`);
  }
  project.remove('src/types.ts');
  expect(await readsOf(project)).toBe(1);
  expect(project.read('tests/Badge.test.tsx')).toContain('tone="other"');
  project.write('src/Apart.tsx', component('Apart', 'sharesOnlyABarrel: true'));
  expect(await readsOf(project)).toBe(1);
  project.write('src/Added.tsx', component('Added'));
  expect(await readsOf(project)).toBe(1);
});

test("written providers and a component's children outdate nothing else, and a new layout does", async () => {
  const context = (name) => `const ${name} = createContext<string | null>(null);
    export const ${name}Provider = ({ children }: { children: ReactNode }) =>
      <${name}.Provider value="given">{children}</${name}.Provider>;
    export const use${name} = () => { const value = useContext(${name}); if (!value) throw new Error('No provider'); return value; };`;
  const reader = (name) => `import { useTheme, useLanguage, useCurrency } from './contexts';
    export const ${name} = () => <p>{useTheme()}{useLanguage()}{useCurrency()}</p>;`;
  const box = `export const Box = ({ children }: { children: string }) => <p>{children}</p>;`;
  const project = createProject({
    'src/contexts.tsx': `import { createContext, useContext, type ReactNode } from 'react';
      ${['Theme', 'Language', 'Currency'].map(context).join('\n')}`,
    ...Object.fromEntries(['One', 'Two', 'Three'].map((name) => [`src/${name}.tsx`, reader(name)])),
    'src/Box.tsx': box,
  });
  await reportOf(project);
  expect(project.read('tests/One.test.tsx')).toContain('test-providers');
  expect(await readsOf(project)).toBe(0);
  project.write('src/Box.tsx', box.replace('<p>', '<p id="edited">'));
  expect(await readsOf(project)).toBe(1);

  // A layout may supply the three that need providers, though none imports it.
  project.write(
    'src/app/layout.tsx',
    'export default ({ children }: { children: string }) => <main>{children}</main>;',
  );
  expect(await readsOf(project)).toBe(4);
});

test("an edit to one page of an app outdates no other, and one to a provider's type does", async () => {
  const page = (name) => `import { useTheme } from './theme';
    export const ${name} = () => <p>{useTheme()}</p>;`;
  const project = createProject({
    'src/main.tsx': `import { createRoot } from 'react-dom/client';
      import { App } from './App';
      createRoot(document.body).render(<App />);`,
    'src/App.tsx': `import { One, Two } from './index';
      import { ThemeProvider } from './provider';
      export const App = () => <ThemeProvider tone={String(Date.now()) as never}><One /><Two /></ThemeProvider>;`,
    'src/index.ts': `'use client'; export { One } from './One'; export { Two } from './Two';`,
    'src/routes.ts': `export const routes = [{ path: '/two', lazy: () => import('./Two') }];`,
    'src/theme.ts': `import { createContext, useContext } from 'react';
      import { routes } from './routes';
      export const Theme = createContext<string | null>(null);
      export const useTheme = () => { const value = useContext(Theme); if (!value) throw new Error('No provider'); return value + routes.length; };`,
    'src/provider.tsx': `import type { ReactNode } from 'react';
      import { Theme } from './theme';
      import type { Tone } from './tone';
      export const ThemeProvider = ({ tone, children }: { tone: Tone; children: ReactNode }) =>
        <Theme.Provider value={tone}>{children}</Theme.Provider>;`,
    'src/tone.ts': tone('first'),
    'src/One.tsx': page('One'),
    'src/Two.tsx': page('Two'),
    'src/Helper.tsx': component('Helper'),
    'snappify.config.ts': `export default { ignore: ['src/{main,App,provider}.tsx'] };`,
  });
  project.write('src/Two.tsx', `import './Helper'; ${page('Two')}`);
  await reportOf(project);
  expect(project.read('tests/One.test.tsx')).toContain('tone="first"');
  project.write('src/Helper.tsx', component('Helper', 'added: string'));
  expect(await readsOf(project)).toBe(2);
  project.write('src/tone.ts', tone('second'));
  expect(await readsOf(project)).toBe(2);
  expect(project.read('tests/One.test.tsx')).toContain('tone="second"');
});

test('a change to anything that a test rests on is seen', async () => {
  const project = createProject({
    'tsconfig.json': JSON.stringify({ extends: './base.json' }),
    'base.json': tsconfig('./src/a.ts'),
    'src/a.ts': tone('a'),
    'src/b.ts': tone('b'),
    'src/Aliased.tsx': using('Aliased', '@tone'),
    'node_modules/tones/index.d.ts': tone('one'),
    'src/Packaged.tsx': using('Packaged', 'tones'),
    'src/Global.tsx': component('Global', 'theme: Theme'),
    'src/theme.ts': "export {}; declare global { interface Theme { name: 'plain' } }",
    'snappify.config.ts': "import { cap } from './cap';\nexport default { maxCases: cap };",
    'cap.ts': 'export const cap = 10;',
    'src/Many.tsx': component('Many', 'a?: boolean; b?: boolean; c?: boolean'),
  });
  await reportOf(project);
  const fixture = 'export default { cases: { special: { props: { a: true } } } };';
  for (const [file, text, test, expected] of [
    ['base.json', tsconfig('./src/b.ts'), 'Aliased', /tone="b"/],
    ['node_modules/tones/index.d.ts', tone('two'), 'Packaged', /tone="two"/],
    ['src/more.d.ts', "interface Theme { added: 'new' }", 'Global', /added: "new"/],
    ['src/a.ts', "export {}; declare global { interface Theme { b: 'late' } }", 'Global', /late/],
    ['cap.ts', 'export const cap = 1;', 'Many', /^(?![^]*test\([^]*test\()/],
    ['src/Many.fixture.tsx', fixture, 'Many', /special/],
    ['src/Many.fixture.tsx', fixture.replace('special', 'renamed'), 'Many', /renamed/],
    [
      'snappify.config.ts',
      "export default { props: { tone: 'two' }, runner: 'vitest' };",
      'Many',
      /"vitest"/,
    ],
  ] as const) {
    expect(project.read(`tests/${test}.test.tsx`), file).not.toMatch(expected);
    project.write(file, text);
    await reportOf(project);
    expect(project.read(`tests/${test}.test.tsx`), file).toMatch(expected);
  }

  const cases = '.snappify/src/Many.tsx.json';
  project.write(cases, project.read(cases).replace('all props', 'retitled'));
  project.remove('tests/Global.test.tsx');
  await reportOf(project);
  expect(project.read('tests/Many.test.tsx')).toContain('retitled');
  expect(project.exists('tests/Global.test.tsx')).toBe(true);
});

test("another version's, another build's or a damaged cache is rebuilt", async () => {
  const project = createProject({ 'src/A.tsx': component('A'), 'src/B.tsx': component('B') });
  await reportOf(project);
  const written = contentsOf(project);
  const installed = 'node_modules/snappify/dist/esm/command/core.js';
  for (const name of ['VERSION', 'BUILD']) {
    project.write(
      installed,
      project.read(installed).replace(new RegExp(`const ${name}\\S* = "`), '$&other'),
    );
    expect(await readsOf(project), name).toBe(2);
  }

  for (const damage of [
    (bytes: Buffer) => bytes.subarray(0, -9),
    (bytes: Buffer) => bytes.fill('0', 40, 50),
    () => '',
  ]) {
    for (const file of Object.keys(contentsOf(project, [CACHE])))
      project.write(file, damage(fs.readFileSync(project.at(file))));
    project.remove('tests');
    await reportOf(project, [GLOB]);
    expect(contentsOf(project)).toEqual(written);
  }
  expect(await readsOf(project)).toBe(0);

  project.remove(CACHE);
  project.write(CACHE, 'a file in the way');
  const report = await reportOf(project);
  expect(statusesOf(report)).toEqual({ 'src/A.tsx': 'unchanged', 'src/B.tsx': 'unchanged' });
  expect(report.notices).toEqual([expect.stringContaining('The cache is not kept')]);
});
