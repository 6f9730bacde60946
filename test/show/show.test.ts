import { expect, test } from 'vitest';
import { filesIn } from '../support/files-in.ts';
import { createProject } from '../support/project.ts';
import { pixelsIn } from '../visual/support.ts';

const project = createProject({
  'src/Card.tsx': `export function Card({ title, isLocked, onOpen }: { title: string; isLocked?: boolean; onOpen: () => void }) {
    if ([...title].reverse().join('').startsWith('swen')) throw new Error('No such card');
    return <div className="card"><h2>{title}</h2><div><button disabled={isLocked} onClick={() => onOpen()}>Open</button></div></div>;
  }`,
});

test('the first state is a tree, the others are differences, and nothing is written', async () => {
  const before = filesIn(project.root);
  const { status, stdout } = await project.snappify(['show', 'src/Card.tsx']);
  expect(status, stdout).toBe(0);
  expect(stdout).toContain('  required props only\n    heading "title"\n    button "Open"\n');
  expect(stdout).toContain('- button "Open"\n    + button "Open" [disabled]');
  expect(stdout).toMatch(/click "Open"\n +onOpen\(\)/);
  expect(filesIn(project.root)).toEqual(before);
});

test('given props are drawn as markup, a crash gives 1, and bad flags give 2', async () => {
  const [html, crash, json, title] = await Promise.all(
    [
      ['--html', '--props={"title":"Mine"}'],
      ['--props={"title":"badnews"}'],
      ['--props={'],
      ['--case=none'],
    ].map((flags) => project.snappify(['show', 'src/Card.tsx', ...flags])),
  );
  expect(html.stdout).toMatch(/class="card"[^]*Mine/);
  expect(crash).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('It throws: No such card'),
  });
  expect(json).toMatchObject({ status: 2, output: expect.stringContaining('--props is no JSON') });
  expect(title).toMatchObject({
    status: 2,
    output: expect.stringContaining('"required props only"'),
  });
});

test('each state gets a picture, with its style sheet, outside the working tree', async () => {
  const styled = createProject({
    'src/Dot.css': '.dot { width: 10px; height: 10px; background: red } .on { background: lime }',
    'src/Dot.tsx': `import './Dot.css';
      export const Dot = ({ isOn }: { isOn?: boolean }) => <div className={isOn ? 'dot on' : 'dot'} />;`,
  });
  styled.write(
    'jest.config.cjs',
    `${styled.read('jest.config.cjs')} module.exports.moduleNameMapper = { css$: 'natural-compare' };`,
  );
  const before = filesIn(styled.root);
  const { stdout, output } = await styled.snappify(['show', 'src/Dot.tsx', '--picture', '--json']);
  expect(stdout, output).not.toBe('');
  const [off, on] = JSON.parse(stdout).components[0].states.map(({ pictures }) => pictures[0]);
  expect([pixelsIn(off, '#ff0000'), pixelsIn(on, '#00ff00')]).toEqual([100, 100]);
  expect(filesIn(styled.root)).toEqual(before);
});
