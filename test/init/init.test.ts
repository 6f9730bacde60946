import { expect, test } from 'vitest';
import { component, soon, start } from '../support/cli.ts';
import { filesIn } from '../support/files-in.ts';
import { createProject } from '../support/project.ts';
import { init, manifest, VITEST } from './support.ts';

test('ends green, tells what it left out, and changes nothing the second time', async () => {
  const project = createProject({
    ...VITEST,
    'src/Parts.tsx': `export const Fine = () => <i />;
      export const Locked = (): null => { throw new Error('must be used within AuthProvider'); };`,
    'src/Rows.tsx': `const first = (list: string[]) => JSON.parse(JSON.stringify(list))[0].trim();
      export const Rows = ({ rows }: { rows: string[] }) => <p>{first(rows)}</p>;`,
    'src/Unloadable.tsx': `export const Unloadable = () => <p />; throw new Error('no database');`,
    'src/Counting.tsx': `let renders = 0; export const Counting = (_: { a?: boolean }) => <p>{process.pid + ++renders}</p>;
      declare const process: { pid: number };`,
  });
  const { status, stdout, output } = await project.snappify(['init', '--yes']);
  expect(status, output).toBe(0);
  expect(stdout).toMatch(/Findings.*\n +src\/Rows.tsx:1 {2}Rows\n +<Rows rows=\{\[\]\} \/>/);
  expect(stdout).toMatch(
    /Counting: Its output differs from one run to the next.\n +It drew ".+", then ".+"/,
  );
  expect(stdout).toContain('wrapper: ({ children }) => <AuthProvider>');
  expect(stdout).toMatch(
    /Guarded: 3 components.*; 3 skipped.\nBranch coverage: 100% \(2 of 2.*\nIt took .* a component.*\nCommit: src\/tests\/.*\nAfter an edit: .*\nIn CI: npx --no-install snappify --check --strict --run/,
  );
  const config = project.read('snappify.config.tsx').replace(/\s+/g, ' ');
  expect(config).toContain('"src/Parts.tsx#Locked": "It throws: must be used within AuthProvider"');
  expect(config).toContain('"src/Unloadable.tsx#Unloadable": "It does not load: no database"');
  expect(config).toContain('"src/Counting.tsx#Counting": "Its output differs');
  expect(JSON.parse(project.read('package.json')).scripts).toEqual({ test: 'vitest run' });
  expect((await project.tsc()).output).toBe('');
  expect(await project.snappify(['--check', '--strict', '--run'], { CI: 'true' })).toMatchObject({
    status: 0,
  });

  const before = filesIn(project.root);
  expect(await init(project)).toMatchObject({ changes: [], components: 3 });
  expect(filesIn(project.root)).toEqual(before);

  const stored = project.read('src/tests/__snapshots__/Parts.test.tsx.snap');
  project.write(
    'src/Parts.tsx',
    'export const Fine = () => <i />; export const Locked = () => <u />;',
  );
  project.write(
    'snappify.config.tsx',
    project.read('snappify.config.tsx').replace(/"src\/Parts[^,]*,/, ''),
  );
  expect(await init(project)).toMatchObject({ components: 4, errors: [] });
  expect(project.read('src/tests/__snapshots__/Parts.test.tsx.snap')).toContain(stored);

  const mended = filesIn(project.root);
  project.write('src/Badge.tsx', VITEST['src/Badge.tsx'].replace('old', 'new'));
  const broken = await project.snappify(['init', '--yes']);
  expect(broken).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Badge.test.tsx was there before, and fails'),
  });
  expect({ ...filesIn(project.root), 'src/Badge.tsx': mended['src/Badge.tsx'] }).toEqual(mended);
});

test('changes nothing under --dry-run, after a no, or with no answer', async () => {
  const project = createProject(VITEST);
  const before = filesIn(project.root);
  expect(await project.snappify(['init', '--dry-run'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\+ "test": "vitest run"[^]*Create snappify.config.tsx/),
  });
  for (const [answer, status] of [
    ['n\n', 1],
    ['', 2],
  ]) {
    const running = start(project, ['init']);
    running.child.stdin.end(answer);
    expect(await running.ended).toBe(status);
  }
  expect(filesIn(project.root)).toEqual(before);
});

test.each([
  ['yarn@1.22.22', {}, true],
  ['yarn@1.22.22', { vite: '6.0.0' }, false],
  ['yarn@4.5.0', {}, false],
])(
  "under %s with resolutions %j, a new Vitest gets the project's Vite: %s",
  async (packageManager, resolutions, isPinned) => {
    const project = createProject({
      ...VITEST,
      'package.json': manifest({
        packageManager,
        resolutions,
        devDependencies: { vite: '^6.2.0' },
      }),
      'vite.config.js': 'export default {};',
    });
    const { stdout, output } = await project.snappify(['init', '--dry-run']);
    expect(stdout, output).toContain('yarn and vitest');
    expect(stdout.includes('"**/vitest/vite": "^6.2.0"'), output).toBe(isPinned);
  },
);

test(
  'goes on after an interruption, and keeps no snapshot that it has not checked',
  { tags: 'wide' },
  async () => {
    const project = createProject({
      ...VITEST,
      'src/Pid.tsx': 'export const Pid = () => <p>{(globalThis as any).process.pid}</p>;',
    });
    const running = start(project, ['init', '--yes']);
    await soon(() => project.exists('src/tests/__snapshots__/Pid.test.tsx.snap')).toBe(true);
    running.child.kill('SIGINT');
    await running.ended;
    expect(await init(project)).toMatchObject({ components: 1, skipped: [{ component: 'Pid' }] });
  },
);

test('a test that the runner ends for its time is told as that', { tags: 'wide' }, async () => {
  const project = createProject({
    ...VITEST,
    'vitest.config.js': `export default { test: { setupFiles: ['./slow.js'] } };`,
    'slow.js': `import { beforeEach } from 'vitest';
      beforeEach(({ task }) => task.suite?.name === 'Slow' ? new Promise(() => {}) : undefined, 20);`,
    'src/Slow.tsx': 'export const Slow = () => <p>slow</p>;',
  });
  expect((await init(project)).skipped).toMatchObject([
    { component: 'Slow', reason: "Its test takes longer than the runner's limit." },
  ]);
});

test("extends the runner's patterns where it can, and else prints the edit", async () => {
  const config = (include) => `export default {\n  test: { include: ${include} }, // ours\n};\n`;
  const project = createProject({
    ...VITEST,
    'vitest.config.js': config(`['**/*.test.ts'].concat([])`),
  });
  const before = filesIn(project.root);
  const refused = await project.snappify(['init', '--yes']);
  expect(refused).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('vitest.config.js cannot be edited safely'),
  });
  expect(filesIn(project.root)).toEqual(before);

  project.write('vitest.config.js', config(`['**/*.test.ts']`));
  const plain = await project.snappify(['src', '--run']);
  expect(plain.output).toMatch(/vitest does not pick up tests\/Badge.test.tsx[^]*No test ran/);
  expect(plain.status).toBe(1);
  await init(project);
  expect(project.read('vitest.config.js')).toBe(
    config(`['**/*.test.ts', "tests/**/*.test.{tsx,jsx}"]`),
  );
  expect(await project.vitest()).toMatchObject({ status: 0 });
});

test('a run of no tests fails, though the runner would pass it', async () => {
  const project = createProject({
    ...VITEST,
    'vitest.config.js': `export default { test: { include: ['a/*.test.ts'], passWithNoTests: true } }`,
  });
  expect(await project.snappify(['src', '--run'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('No test ran'),
  });
});

test(
  "a workspace's projects run from its root, and its end-to-end set-up never does",
  { tags: 'wide' },
  async () => {
    const project = createProject({
      ...VITEST,
      'package.json': '{ "name": "app", "type": "module" }',
      '../../package.json': manifest({
        workspaces: ['packages/*'],
        scripts: {
          test: 'npm run test:unit',
          'test:e2e': 'vitest -c e2e.js',
          'test:unit': 'vitest run',
        },
      }),
      '../../vitest.config.js': `export default { test: { projects: ['packages/app'] } };`,
      '../../e2e.js': `throw new Error('the wrong config');`,
    });
    expect(await init(project)).toMatchObject({ components: 1, branches: { taken: 2, total: 2 } });
  },
);

test('several top folders keep their tests apart, and a setup that loads nothing skips nothing', async () => {
  const project = createProject({
    'app/Page.tsx': component('Page'),
    'components/Page.tsx': component('Page'),
    'setup.js': `throw new Error('bad set-up');`,
  });
  const config = project.read('jest.config.cjs');
  project.write('jest.config.cjs', config.replace('{', `{ setupFiles: ['./setup.js'],`));
  expect((await project.snappify(['init', '--yes'])).output).toContain('bad set-up');
  expect(project.read('snappify.config.tsx')).not.toContain('skip');
  project.write('jest.config.cjs', config);
  expect(await init(project)).toMatchObject({ components: 2, skipped: [] });
  expect(
    project.exists('tests/app/Page.test.tsx') && project.exists('tests/components/Page.test.tsx'),
  ).toBe(true);
});

test("under Plug'n'Play it says what to set", async () => {
  const { status, output } = await createProject({ ...VITEST, '.pnp.cjs': '' }).snappify([
    'init',
    '--yes',
  ]);
  expect([status, output]).toEqual([
    2,
    expect.stringContaining('yarn config set nodeLinker node-modules'),
  ]);
});
