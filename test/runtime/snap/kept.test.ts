import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createProject, run } from '../../support/project.ts';
import { expectQuietPass, vitestConfig } from '../../support/suites.ts';
import { snapshotsOf } from './app.ts';

const tag = (props: string, body = '') => `
  export const Tag = (props: { text: string; ${props} }) => <b>{props.text}${body}</b>;`;
const TEST = 'tests/Tag.test.tsx';
const CASES = '.snappify/src/Tag.tsx.json';

const project = createProject({
  'src/Tag.tsx': tag('bold?: boolean'),
  [TEST]: `import { snap } from 'snappify'; import { Tag } from '../src/Tag'; snap(Tag);`,
  'vitest.config.mjs': vitestConfig(),
});

beforeAll(async () => {
  project.write(
    'tests/light.test.ts',
    `import { fixture } from 'snappify';
    import { Tag } from '../src/Tag';
    test('light', () => {
      expect(Object.keys(require.cache).filter((file) => /cjs.(fixtures|store)/.test(file))).toEqual([]);
      fixture(Tag);
      const packages = Object.keys(require.cache).map((file) => /.*node_modules.([^/]+)/.exec(file)?.[1]);
      expect(packages).toContain('snappify');
      expect(packages.filter((name) => /^(typescript|prettier|glob|fast-check|react-docgen|valibot|commander)$/.test(name!))).toEqual([]);
    });`,
  );
  expectQuietPass(await project.jest());
});

test('with a warm cache no process is started, and nothing heavy is loaded', async () => {
  const child = project.at('node_modules/snappify/dist/esm/entries/compiler-process.js');
  fs.renameSync(child, `${child}.away`);
  const result = await project.jest(['--ci']);
  fs.renameSync(`${child}.away`, child);
  project.remove('tests/light.test.ts');
  expectQuietPass(result);
});

test('a changed component fails outside CI mode, even where its props change too', async () => {
  project.write('src/Tag.tsx', tag('bold?: boolean; size: number', '!'));
  const { status, output } = await project.jest();
  expect(status).toBe(1);
  expect(output).toMatch(/\+ +text!|\+ +!/);
  expect(output).not.toMatch(/snapshots? written/);
});

test('a new optional prop adds a case and leaves the stored snapshots alone', async () => {
  const before = snapshotsOf(project, TEST);
  project.write('src/Tag.tsx', tag('bold?: boolean; hint?: string', '{props.hint}'));
  expectQuietPass(await project.jest());
  const after = snapshotsOf(project, TEST);
  expect(after).toMatchObject(before);
  expect(Object.keys(after).filter((title) => !(title in before))).toContainEqual(
    expect.stringContaining('hint'),
  );
  expect(project.read(CASES)).not.toContain('size');
});

test.each([
  ['Jest', 'bold?: boolean', () => project.jest([], { CI: 'true' })],
  ['Vitest', '', () => project.vitest([], { CI: 'true' })],
])(
  'under %s a stale case file fails in CI mode, with the command that mends it',
  async (name, props, runInCi) => {
    project.remove('tests/__snapshots__');
    project.write('src/Tag.tsx', tag(props));
    const stale = project.read(CASES);
    const { status, output } = await runInCi();
    expect(status).toBe(1);
    expect(output).toContain(`${CASES}  The kept cases`);
    expect(project.read(CASES)).toBe(stale);

    const [command] = new RegExp(`(CI= )?npx ${name.toLowerCase()} .*`).exec(output)!;
    expectQuietPass(await run(project.root, 'sh', ['-c', command], { CI: 'true' }));
    expect(project.read(CASES)).not.toBe(stale);
    expectQuietPass(await runInCi());
  },
);

test('a call that cannot work says where and why', async () => {
  project.write(
    'tests/wrong.test.tsx',
    `import { configure, snap } from 'snappify';
    import { Tag } from '../src/Tag';
    const fails = (call: () => void, message: RegExp) => {
      let said = 'nothing';
      try { call(); } catch (error) { said = error.message; }
      test(message.source, () => expect(said).toMatch(message));
    };
    fails(() => snap(Tag, { maxcases: 2 }), /^tests.wrong.test.tsx:8 .*"maxcases".*Did you mean "maxCases"/s);
    fails(() => snap(Tag, { maxCases: 0 }), /:9 .*whole number of at least 1/);
    fails(() => snap(Tag, { cases: { a: { checks: { checkSelectr: 'b' } } } }), /Did you mean "checkSelector"/);
    fails(() => snap(Tag, { renderer: 'dam' }), /Did you mean "dom"/);
    fails(() => snap(undefined), /given undefined.*Check the import/s);
    fails(() => snap(<Tag text="" />), /given an element/);
    fails(() => snap(Tag, '../Tag.tsx'), /no file at "..\\/Tag.tsx"/);
    for (const Made of [() => null].map((draw) => Object.assign(draw, { displayName: 'Lost' })))
      fails(() => snap(Made), /cannot tell which component "Lost" is.*snap\\(Lost, \\{ path: /s);
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const loop = { get self() { return loop; } };
    snap(Tag, { props: { txt: loop } });
    test('a misspelt prop', () => expect(warn.mock.calls.join()).toMatch(/"props.txt" at tests.wrong.test.tsx:19 .*Did you mean "text"/));
    configure({ fixture: {} });
    fails(() => snap(Tag), /:21 .*Did you mean "fixtures"/s);`,
  );
  const result = await project.jest(['wrong']);
  expectQuietPass(result);
  expect(result.output).toMatch(/Tests: +1\d passed/);
});
