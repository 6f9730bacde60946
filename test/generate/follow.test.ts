import { expect, test } from 'vitest';
import { reportOf } from '../support/cli.ts';
import { createProject } from '../support/project.ts';

const tag = (name, className = 'tag', prop = 'label') =>
  `export const ${name} = ({ ${prop}, isOn }: { ${prop}: string; isOn?: boolean }) => <b className="${className}" data-on={isOn}>{${prop}}</b>;`;

async function stored() {
  const project = createProject({ 'src/Tag.tsx': tag('Tag') });
  expect(await project.snappify(['src', '--run'])).toMatchObject({ status: 0 });
  return project;
}

test('a component that is moved, renamed and broken at once fails against its old snapshots', async () => {
  const project = await stored();
  project.remove('src/Tag.tsx');
  project.write('src/ui/Chip.tsx', tag('Chip', 'broken'));
  expect(await project.snappify(['src', '--check'])).toMatchObject({ status: 1 });
  const { status, output } = await project.snappify(['src', '--run']);
  expect(output).toMatch(/- +class="tag"\n +\+ +class="broken"/);
  expect(status).toBe(1);
  expect(
    [
      'tests/Tag.test.tsx',
      'tests/__snapshots__/Tag.test.tsx.snap',
      '.snappify/src/Tag.tsx.json',
    ].filter(project.exists),
  ).toEqual([]);
});

test('a renamed prop keeps its values, and a new root or suffix takes the snapshots along', async () => {
  const project = await stored();
  project.write('src/Tag.tsx', tag('Tag', 'tag', 'caption'));
  await reportOf(project, ['src', '--testsRoot=specs', '--suffix=.spec']);
  expect(project.read('specs/Tag.spec.tsx')).toContain('<Tag caption="label" />');
  expect(project.exists('tests/Tag.test.tsx')).toBe(false);
  const { status, output } = await project.jest(['--ci']);
  expect(output).toMatch(/Snapshots: +3 passed, 3 total/);
  expect(output).not.toContain('obsolete');
  expect(status).toBe(0);
});

test('--check names the snapshots that nothing owns', async () => {
  const project = await stored();
  const file = 'tests/__snapshots__/Tag.test.tsx.snap';
  project.write('tests/__snapshots__/Gone.test.tsx.snap', project.read(file));
  project.write(file, `${project.read(file)}\nexports[\`Tag long ago 1\`] = \`<b />\`;\n`);
  const { output } = await project.snappify(['src', '--check']);
  expect(output).toContain('Gone.test.tsx.snap');
  expect(output).toContain('Tag long ago');
});
