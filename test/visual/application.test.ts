import fs from 'node:fs';
import { expect, test } from 'vitest';
import { commitAll, createProject } from '../support/project.ts';
import { visual } from './support.ts';

const theme = (color) =>
  `.box { width: 20px; height: 20px; background: ${color} } .open { width: 20px; height: 20px; background: #00ff00 }`;
const PHOTO = `export const Photo = () => <img className="open" src="data:," />;`;

// These tests follow one project from its first pictures on, so they run in order.
const project = createProject({
  'src/main.tsx': `import { createRoot } from 'react-dom/client'; import './index.css'; import { Boxes } from './ui/Boxes';
    createRoot(document.body).render(<Boxes />);`,
  'src/index.css': `@import './theme.css';`,
  'src/theme.css': theme('#ff0000'),
  'src/api.ts': `export const getIds = async (): Promise<string[]> => (await fetch('/ids')).json();`,
  'src/ui/Boxes.tsx': `import { useEffect, useState } from 'react'; import { getIds } from '../api';
    export function Boxes() {
      const [ids, setIds] = useState<string[]>([]);
      useEffect(() => void getIds().then(setIds), []);
      return <>{ids.map((id) => <div key={id} className="box" />)}</>;
    }`,
  'src/ui/Opener.tsx': `import { useState } from 'react';
    export function Opener() { const [isOpen, setOpen] = useState(false);
      return <><button onClick={() => setOpen(true)}>Open</button>{isOpen && <div className="open" />}</>; }`,
  'src/ui/Photo.tsx': PHOTO,
});
const take = (...flags) => visual(project, flags, 'src/ui/*.tsx');

test("pictures take the root's styles, a case's data and an interaction's steps", async () => {
  expect(await project.snappify(['src/ui/Opener.tsx', '--tune'])).toMatchObject({ status: 0 });
  const taken = await take('--update', '--a11y');
  expect(taken.status).toBe(0);
  expect(taken.pixels(taken.of('Boxes'), '#ff0000')).toBe(800);
  expect(taken.pixels(taken.of('click "Open"'), '#00ff00')).toBeGreaterThan(300);
  await commitAll(project);
});

test('--a11y fails only on a violation that is new, and --changed takes only what an edit reaches', async () => {
  project.write('src/ui/Photo.tsx', `${PHOTO}\n`);
  const known = await take('--a11y', '--changed');
  expect(known.results).toMatchObject([{ component: 'Photo' }]);
  expect(fs.readFileSync(known.report, 'utf8')).toContain('image-alt');
  expect(known.status).toBe(0);

  project.write('src/ui/Photo.tsx', PHOTO.replace('<img', '<img aria-nonsense="1"'));
  const { status, output } = await project.snappify(['visual', 'src/ui', '--a11y', '--changed']);
  expect(output).toContain('aria-valid-attr');
  expect(status).toBe(1);
  project.write('src/ui/Photo.tsx', PHOTO);
});

test('a changed style sheet reaches the pictures, and the report names it as their cause', async () => {
  project.write('src/theme.css', theme('#0000ff'));
  const taken = await take('--changed');
  expect(taken.having('changed')).toEqual([expect.stringContaining('Boxes')]);
  expect(fs.readFileSync(taken.report, 'utf8')).toContain('src/theme.css');
});
