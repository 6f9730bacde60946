import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../support/files-in.ts';
import { commitAll, createProject } from '../support/project.ts';
import { pixelsIn } from '../visual/support.ts';

const project = createProject({
  'src/Dot.css': '.dot { width: 10px; height: 10px; background: red } .on { background: lime }',
  'src/Dot.tsx': `import './Dot.css';
    export const Dot = ({ isOn }: { isOn?: boolean }) => <div className={isOn ? 'dot on' : 'dot'} />;`,
  'src/Other.tsx': 'export const Other = () => <p>Other</p>;',
});
project.write(
  'jest.config.cjs',
  `${project.read('jest.config.cjs')} module.exports.moduleNameMapper = { css$: 'natural-compare' };`,
);

test('a change to CSS alone gives the pictures before and after, of the states that it touches', async () => {
  await commitAll(project);
  project.write('src/Dot.css', project.read('src/Dot.css').replace('lime', 'blue'));
  const before = filesIn(project.root);
  expect((await project.snappify(['diff'])).stdout).toContain(
    'Only --pictures compares these: src/Dot.css',
  );

  const flags = ['--pictures', '--json', '--exit-code'];
  const { status, stdout, output } = await project.snappify(['diff', ...flags]);
  expect(status, output).toBe(1);
  const { compared, groups, pictures } = JSON.parse(stdout);
  expect({ compared, groups, pictures }).toMatchObject({
    compared: 1,
    groups: [],
    pictures: { same: 1, changed: [{ component: 'Dot', change: '100 pixels differ' }] },
  });
  const { images } = pictures.changed[0];
  const at = ({ file }) => path.join(path.dirname(pictures.report), file);
  expect(pixelsIn(at(images.before), '#00ff00')).toBe(100);
  expect(pixelsIn(at(images.after), '#0000ff')).toBe(100);
  const page = fs.readFileSync(pictures.report, 'utf8');
  expect(page).toContain(images.difference.file);
  expect(page).not.toContain('--update');
  expect(filesIn(project.root)).toEqual(before);
});
