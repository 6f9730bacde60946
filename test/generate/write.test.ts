import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/model/version.ts';
import { checkout, createProject, run } from '../support/project.ts';
import { component, contentsOf, GLOB, reportOf, start, statusesOf } from '../support/cli.ts';

const FILES = {
  'src/Button.tsx': component('Button', 'label: string; disabled?: boolean'),
  'src/forms/Field.tsx': component('Field'),
};

describe('the main job', () => {
  test('writes tests that pass, says what it did, and changes no byte the second time', async () => {
    const project = createProject({
      ...FILES,
      'src/helpers.tsx': 'export const double = (n: number) => n * 2;',
      'src/Button.test.tsx': component('InTest'),
      'src/Button.stories.tsx': component('InStory'),
      'src/old/Old.tsx': component('Old'),
    });
    const args = [GLOB, '--testsRoot=tests', '--ignore=src/old/**'];
    const first = await project.snappify([...args, '--run']);
    expect(first.status, first.output).toBe(0);
    expect(first.stdout).toMatch(/Written:\n {2}tests\/Button\.test\.tsx {2}\(\d cases\)/);
    expect(first.stdout).toContain('src/helpers.tsx: it defines and exports no component');
    expect(first.stdout).toContain('2 test files written, 0 unchanged, 1 without a component.');
    expect(first.output).toContain('Test Suites: 2 passed, 2 total');
    expect(first.output).not.toContain('Reading 1/');

    const written = contentsOf(project);
    const warm = await project.snappify(args);
    project.remove('node_modules/.cache');
    const cold = await project.snappify(args);
    expect(warm.stdout).toContain('0 test files written, 2 unchanged');
    expect(cold.stdout).toBe(warm.stdout);
    expect(contentsOf(project)).toEqual(written);

    project.write('src/forms/Field.tsx', FILES['src/forms/Field.tsx'].replaceAll('p>', 'b>'));
    const broken = await project.snappify(['src/forms', '--run', '--json']);
    expect(broken.status).toBe(1);
    expect(JSON.parse(broken.stdout).files).toHaveLength(1);
  });

  test('shows progress on a terminal, and clears it', async () => {
    const project = createProject({ ...FILES, 'terminal.cjs': 'process.stderr.isTTY = true;' });
    const running = start(project, [GLOB], { env: { NODE_OPTIONS: '--require=./terminal.cjs' } });
    await running.ended;
    expect(running.stderr.split('\r\u001b[K')).toEqual([
      '',
      'Reading 1/2  src/Button.tsx',
      'Reading 2/2  src/forms/Field.tsx',
      '',
    ]);
  });

  test('--check writes nothing, and fails only while something is out of date', async () => {
    const project = createProject(FILES);
    const before = await project.snappify([GLOB, '--check']);
    expect([before.status, contentsOf(project)]).toEqual([1, {}]);
    expect(before.stdout).toMatch(/Out of date.*\n {2}tests\/Button\.test\.tsx/);
    await reportOf(project, [GLOB, '--check'], 1);
    await reportOf(project);
    await reportOf(project, [GLOB, '--check']);
    const written = contentsOf(project);
    project.remove('src/Button.tsx');
    expect((await reportOf(project, [GLOB, '--check'], 1)).removed).toHaveLength(2);
    expect(contentsOf(project)).toEqual(written);
  });

  test('follows the flags, and gives a test one path however its source is named', async () => {
    const props = "tone?: 'a' | 'b' | 'c'; count?: number; open?: boolean; tags?: string[]";
    const project = createProject({ 'src/ui/Chip.tsx': component('Chip', props) });
    const flags = ['--testsRoot=src/checks', '--sourceRoot=src/ui', '--suffix=.shot'];
    const report = await reportOf(project, [
      GLOB,
      ...flags,
      '--maxCases=2',
      '--renderer=test-renderer',
    ]);
    expect(report.files[0].components[0].cases).toHaveLength(2);
    expect(project.read('src/checks/Chip.shot.tsx')).toContain('renderer: "test-renderer"');
    const again = await reportOf(project, [GLOB, ...flags, '--refresh', '--maxCases=30']);
    expect(statusesOf(again)).toEqual({ 'src/ui/Chip.tsx': 'updated' });
    const unseeded = project.read('src/checks/Chip.shot.tsx');
    await reportOf(project, [GLOB, ...flags, '--refresh', '--maxCases=30', '--seed=7']);
    expect(project.read('src/checks/Chip.shot.tsx')).not.toBe(unseeded);

    const cli = project.at('node_modules/snappify/bin/snappify.js');
    const names = ['./Chip.tsx', project.at('src/ui/Chip.tsx'), '..\\ui\\Chip.tsx', '.'];
    const { stdout } = await run(project.at('src/ui'), process.execPath, [cli, ...names, '--json']);
    expect(JSON.parse(stdout).files).toMatchObject([{ output: 'tests/ui/Chip.test.tsx' }]);
  });

  test('never overwrites or removes what a person wrote or edited', async () => {
    const project = createProject({
      ...FILES,
      'src/Own.tsx': component('Own'),
      'tests/Own.test.tsx': '// mine\n',
      'tests/Gone.test.tsx': '// mine too\n',
    });
    await reportOf(project);
    const edited = `${project.read('tests/Button.test.tsx')}test.todo('mine');\n`;
    project.write('tests/Button.test.tsx', edited);
    const { stdout } = await project.snappify([GLOB]);
    expect(stdout).toContain('tests/Button.test.tsx was edited by hand. --force replaces it');
    expect(stdout).toContain('tests/Own.test.tsx was not written by Snappify');
    expect(stdout).toContain('1 edited by hand, 1 not written by Snappify');
    expect(statusesOf(await reportOf(project, [GLOB, '--force']))).toEqual({
      'src/Button.tsx': 'updated',
      'src/Own.tsx': 'foreign',
      'src/forms/Field.tsx': 'unchanged',
    });

    project.write('tests/Button.test.tsx', edited);
    project.remove('src/Button.tsx');
    project.remove('src/forms');
    const { removed, notices } = await reportOf(project);
    expect(removed).toContain('tests/forms/Field.test.tsx');
    expect(notices.join()).toContain('tests/Button.test.tsx is kept because it was edited');
    expect(contentsOf(project, ['tests'])).toEqual({
      'tests/Button.test.tsx': edited,
      'tests/Own.test.tsx': '// mine\n',
      'tests/Gone.test.tsx': '// mine too\n',
    });
  });
});

describe('bad input', () => {
  test('a file that cannot be done is named, and the others are still done', async () => {
    const project = createProject({ ...FILES, 'src/Marked.tsx': component('Marked') });
    await reportOf(project);
    project.write('src/Button.tsx', '\n\nexport const Button = () => <p>;');
    project.write('src/Huge.tsx', `export const data = "${'x'.repeat(5_000_000)}";`);
    project.write('src/New.tsx', component('New'));
    project.write('.snappify/src/Marked.tsx.json', '<<<<<<< ours\n{}\n=======\n>>>>>>> theirs\n');
    project.write('.snappify/src/forms/Field.tsx.json', '{ "version": 99, "exports": {} }');
    fs.symlinkSync('nowhere.tsx', project.at('src/Dangling.tsx'));
    const before = contentsOf(project);

    const { of } = await reportOf(project, [GLOB], 1);
    expect(of['src/Button.tsx'].error).toMatch(/^src\/Button\.tsx:3 /);
    expect(of['src/Huge.tsx'].error).toContain('larger than 5 MB');
    expect(of['src/Marked.tsx'].error).toMatch(/Marked\.tsx\.json.*merge/s);
    expect(of['src/forms/Field.tsx'].error).toMatch(/Field\.tsx\.json.*newer/s);
    expect(of['src/Dangling.tsx'].error).toContain('does not exist');
    expect(of['src/New.tsx'].status).toBe('created');
    expect(contentsOf(project)).toMatchObject(before);
  });

  test('wrong usage exits with 2 and a message, and writes nothing', async () => {
    const project = createProject({ ...FILES, 'src/Only.test.tsx': '' });
    for (const [args, message] of [
      [[], 'No files are named'],
      [[''], 'No file matches ""'],
      [['lib/**/*.tsx'], 'No file matches "lib/**/*.tsx"'],
      [['src/Button.tsx/x.tsx'], 'No file matches'],
      [['src/Only.test.tsx'], 'is a test'],
      [[GLOB, '--testRoot=x'], 'Did you mean --testsRoot?'],
      [[GLOB, '--maxCases=0'], 'at least 1'],
      [[GLOB, '--runner=mocha'], 'jest'],
      [[GLOB, '--suffix=/../x'], 'letters, digits'],
      [[GLOB, '--testsRoot='], 'Write a path'],
      [[GLOB, '--tsconfig=none.json'], 'none.json  The tsconfig does not exist'],
      [[GLOB, '--check', '--watch'], 'cannot be used with'],
    ]) {
      const { status, output } = await project.snappify(args);
      expect([args, status, output]).toEqual([args, 2, expect.stringContaining(message)]);
    }
    expect(contentsOf(project)).toEqual({});
  });

  test("--help shows the usage, and --version the package's version", async () => {
    const project = createProject({});
    expect(await project.snappify(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--testsRoot'),
    });
    const { version } = JSON.parse(fs.readFileSync(`${checkout}/package.json`, 'utf8'));
    expect(VERSION).toBe(version);
    expect((await project.snappify(['--version'])).stdout).toBe(`${version}\n`);
  });
});
