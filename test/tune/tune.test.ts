import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { createProject } from '../support/project.ts';
import { soon, start, stillRunning } from '../support/cli.ts';

type Project = ReturnType<typeof createProject>;

// No type or comparison tells which of these props matter together.
const LOCK = `
const isOpen = (flags: (boolean | undefined)[]) => flags.filter(Boolean).length === 3 && !flags[1];
export function Lock({ a, b, c, d, note }: Partial<Record<'a' | 'b' | 'c' | 'd', boolean>> & { note?: string }) {
  if (Number.isNaN(1)) return <i>never</i>;
  return isOpen([a, b, c, d]) ? <b>open</b> : <p>shut</p>;
}`;
const CHECK = `export const check = (ok: unknown, why: string) => { [ok].forEach((each) => { if (!each) JSON.parse(why); }); };`;

const keptIn = (project: Project, name: string) =>
  JSON.parse(project.read(`.snappify/src/${name}.tsx.json`)).exports[name];
const titlesIn = (project: Project, name: string): string[] =>
  keptIn(project, name).cases.map(({ title }: { title: string }) => title);
const probesIn = (project: Project) =>
  ['tests', 'node_modules/.cache/snappify']
    .flatMap((folder) => (project.exists(folder) ? fs.readdirSync(project.at(folder)) : []))
    .filter((name) => name.includes('probe'));

describe('with Jest', () => {
  const project = createProject({
    'src/check.ts': CHECK,
    'src/Lock.tsx': LOCK,
    'src/Either.tsx': `import { check } from './check';
      export function Either(props: { icon?: string; image?: string; tone?: 'plain' | 'broken' }) {
        check(Object.keys(props).filter((name) => name.startsWith('i')).length < 2, 'both');
        check(!JSON.stringify(props).includes('broken'), 'tone');
        return <p className={props.tone}>{props.icon}{props.image}</p>;
      }`,
    'src/Needy.tsx': `export const Needy = (props: { rows?: string[]; title?: string }) =>
      <p title={props.title}>{Object.values({ ...props }).find(Array.isArray)!.join()}</p>;`,
    'src/Ticket.tsx': `let next = 0;
      export const Ticket = ({ numbered }: { numbered?: boolean }) => <p>{numbered ? next++ : 'none'}</p>;`,
    'src/Never.tsx': `export function Never(): React.ReactElement { JSON.parse('never'); return <p />; }`,
    'src/Fatal.tsx': `export function Fatal({ mode }: { mode?: 'fine' | 'spin' }) {
      while (mode?.startsWith('s'));
      return <p>{mode}</p>;
    }`,
    'src/Killer.tsx': `export function Killer() { process.exit(3); return <p />; }`,
    'src/Drawer.tsx': `import { createContext, useContext } from 'react';
      const Side = createContext<string | null>(null);
      const sides: Record<string, string> = {};
      export const Drawer = ({ children }: { children?: React.ReactNode }) =>
        <aside>{Object.values(sides).map((side) => <Side.Provider value={side}>{children}</Side.Provider>)}</aside>;
      export function DrawerBody() {
        const side = useContext(Side);
        if (!side) throw new Error('DrawerBody must be inside a Drawer');
        return <p>{side}</p>;
      }`,
    'src/Priced.tsx': `export const Priced = ({ money, bold }: { money: { format(): string }; bold?: boolean }) =>
      <p>{money.format().match(/^EUR/)![0]}{bold && '!'}</p>;`,
    'snappify.config.tsx': `export default { props: { money: { format: () => 'EUR 3' } } };`,
  });
  let output: string;
  beforeAll(async () => {
    const result = await project.snappify(['src/*.tsx', '--tune']);
    output = result.output;
    expect(result.status, output).toBe(0);
  });

  test('writes tests that pass, and reach a branch that only a mix of props opens', async () => {
    const { output: run } = await project.jest(['--ci=false', '--testPathIgnorePatterns=Killer']);
    expect(run.match(/^FAIL \S+/gm)).toContain('FAIL tests/Never.test.tsx');
    expect(run).toMatch(/Suites: 1 failed, 7 passed/);
    expect(project.read('tests/__snapshots__/Lock.test.tsx.snap')).toContain('open');
    expect(titlesIn(project, 'Lock').length).toBeLessThanOrEqual(10);
  });

  test('leaves out what throws, reports it shrunk, and keeps all props as full as it can', () => {
    expect(output).toContain('<Either tone="broken" />');
    expect(titlesIn(project, 'Either').slice(0, 2)).toEqual([
      'required props only',
      'all props but image',
    ]);
    expect(keptIn(project, 'Either').tuning.rejected).toEqual(['tone="broken"']);
  });

  test('adds to the required props the least that makes them render', () => {
    expect(keptIn(project, 'Needy').cases[0]).toEqual({
      title: 'required props, with rows',
      props: { rows: expect.any(Array) },
    });
    expect(output).toContain('Needy: its required props are not enough');
  });

  test('keeps no case whose output differs between two renders', () => {
    expect(output).toMatch(/differs between two renders.*\n\s+<Ticket numbered \/>/);
    expect(project.read('tests/Ticket.test.tsx')).not.toContain('numbered />');
  });

  test('a hang or an exit costs that component only', () => {
    expect(output).toMatch(/<Fatal mode="spin" \/>\s+the render never ends/);
    expect(project.read('tests/Fatal.test.tsx')).not.toContain('spin');
    expect(output).toMatch(
      /Killer: no candidate renders.*\s+<Killer \/>\s+the render ends the runner/,
    );
    expect(keptIn(project, 'Killer').tuning).toBeUndefined();
  });

  test('says so when the surroundings never render the component', () => {
    expect(output).toMatch(
      /DrawerBody: no candidate renders.*\s+<DrawerBody \/>\s+its surroundings do not/,
    );
  });

  test('renders with overrides, and stores cases without them', () => {
    expect(output).not.toContain('Priced: ');
    expect(project.read('.snappify/src/Priced.tsx.json')).not.toContain('config');
  });

  test('explain shows the missed branches and the idle props', async () => {
    const { stdout } = await project.snappify(['explain', 'src/Lock.tsx', '--json']);
    expect(JSON.parse(stdout).files[0].components[0]).toMatchObject({
      missedLines: [4],
      idleProps: ['note'],
    });
  });

  test('leaves no probe, and nothing for a plain run to change', async () => {
    expect(probesIn(project)).toEqual([]);
    expect(project.read('src/Lock.tsx')).toBe(LOCK);
    expect(await project.snappify(['src/*.tsx', '--check'])).toMatchObject({ status: 0 });
  });

  test('tunes a second time only with --refresh', async () => {
    const before = project.read('.snappify/src/Lock.tsx.json');
    project.write('src/Lock.tsx', LOCK.replace('Number.isNaN(1)', 'note'));
    expect((await project.snappify(['src/Lock.tsx', '--tune'])).output).toContain('tuned before');
    expect(project.read('.snappify/src/Lock.tsx.json')).toBe(before);
    await project.snappify(['src/Lock.tsx', '--tune', '--refresh']);
    expect(keptIn(project, 'Lock').tuning).toMatchObject({ missedLines: [], idleProps: [] });
  });

  test.each(['SIGINT', 'SIGKILL'] as const)('no probe outlives a %s for long', async (signal) => {
    const args = ['node_modules/snappify/bin/snappify.js', 'src/Priced.tsx', '--tune', '--refresh'];
    const child = spawn(process.execPath, args, { cwd: project.root });
    await vi.waitFor(() => expect(probesIn(project)).toHaveLength(2), {
      timeout: 60_000,
      interval: 10,
    });
    child.kill(signal);
    await once(child, 'exit');
    if (signal === 'SIGKILL') await project.snappify(args.slice(1));
    expect(probesIn(project)).toEqual([]);
  });
});

test("tunes with Vitest, through the project's mocks and past its choice of test files", async () => {
  const project = createProject({
    'package.json': JSON.stringify({ type: 'module', devDependencies: { vitest: '*' } }),
    'jest.config.cjs': null,
    'vitest.config.js': `if (globalThis.__dirname) throw new Error('A plugin would take this for CommonJS');
      export default { test: { environment: 'jsdom', include: ['src/*.spec.tsx'],
      setupFiles: ['setup.js'], coverage: { enabled: true, thresholds: { lines: 100 } } } };`,
    'setup.js': `import { vi } from 'vitest'; vi.mock('./src/sdk', () => ({}));`,
    'src/sdk.ts': `throw new Error('unmocked');`,
    'src/Lock.tsx': `import './sdk';${LOCK}`,
  });
  const { status, output } = await project.snappify(['src/Lock.tsx', '--tune']);
  expect(status, output).toBe(0);
  expect(keptIn(project, 'Lock').tuning.missedLines, output).toEqual([4]);
});

test('says why when the runner cannot start, and stores nothing', async () => {
  const project = createProject({ 'src/Lock.tsx': LOCK });
  project.write(
    'jest.config.cjs',
    project.read('jest.config.cjs').replace('{', `{ setupFiles: ['./gone.js'],`),
  );
  const { status, output } = await project.snappify(['src/Lock.tsx', '--tune']);
  expect(status).toBe(2);
  expect(output).toContain('gone.js');
  expect(['tests', '.snappify'].filter(project.exists)).toEqual([]);
});

test('a runner whose render hangs does not outlive a killed command', async () => {
  const project = createProject({
    'src/Stuck.tsx': `export function Stuck() { require('fs').writeFileSync('hanging', ''); for (;;); return <i />; }`,
  });
  const running = start(project, ['src/Stuck.tsx', '--tune']);
  await soon(() => project.exists('hanging')).toBe(true);
  const runners = running.children();
  expect(runners).not.toEqual([]);
  running.child.kill('SIGKILL');
  await soon(() => stillRunning(runners)).toEqual([]);
});
