import { expect, test } from 'vitest';
import { createProject, run } from '../support/project.ts';
import { visual } from './support.ts';

const project = createProject({
  'node_modules/desk/package.json': JSON.stringify({ name: 'desk', main: 'index.js' }),
  'node_modules/desk/index.js': `exports.whoAsks = () => { throw new Error('Only on a server'); };`,
  'src/Seat.jsx': `import {
      whoAsks as ask,
    } from 'desk';
    export const Seat = () => ask().isOwner ? <div style={{ width: 20, height: 20, background: '#ff0000' }} /> : <p>Taken</p>;`,
});

test('pictures replay what was learned of an imported function', async () => {
  expect(await project.snappify(['src', '--tune'])).toMatchObject({ status: 0 });
  const taken = await visual(project, ['--update'], 'src/*.jsx');
  expect(taken.status).toBe(0);
  expect(taken.results.map((result) => taken.pixels(result, '#ff0000'))).toEqual([400, 0]);
});

test('stories name the plugin that they need, which wraps that import', async () => {
  expect((await project.snappify(['stories', 'src'])).output).toContain("from 'snappify/vite'");
  const script = `import { answerImports } from 'snappify/vite'; import { build } from 'vite';
    const [{ output }] = await build({ logLevel: 'silent', plugins: [answerImports()],
      build: { write: false, minify: false, lib: { entry: 'src/Seat.jsx', formats: ['es'] } } });
    console.log(output[0].code.includes('__snappifyAnswerForImport'));`;
  const built = await run(project.root, process.execPath, ['--input-type=module', '-e', script]);
  expect(built.output.trim()).toBe('true');
});
