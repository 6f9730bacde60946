import { beforeAll, expect, test } from 'vitest';
import { guardedProject } from './support.ts';

const project = guardedProject({
  'src/Menu.tsx': `const DAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];
    export const Menu = ({ isBusy }: { isBusy?: boolean }) => <nav>
      <svg viewBox="0 0 8 8"><path d="M0 0h8" /></svg>
      {DAYS.map((day) => <a key={day} className="day" href={'/' + day}>{day}</a>)}
      {isBusy && <progress />}
    </nav>;`,
});
const stored = () => project.read('tests/__snapshots__/Menu.test.tsx.snap');

beforeAll(() => project.init());

test('icons and like elements are folded, and a variant is stored as its difference', () => {
  expect(stored()).toMatch(/<svg\s+data-drawing="\w{8}"\s+\/>/);
  expect(stored().match(/\(likewise: href="\/Su", Su\)/g)).toHaveLength(1);
  expect(stored()).toMatch(/Compared with its base case:\nin <nav>\n\+ <progress \/>\n/);
});

test('snap() gives the same snapshots', async () => {
  project.write(
    'tests/line.test.tsx',
    `import { snap } from 'snappify'; import { Menu } from '../src/Menu'; snap(Menu);`,
  );
  expect(await project.jest(['line'])).toMatchObject({ status: 0 });
  expect(project.read('tests/__snapshots__/line.test.tsx.snap')).toBe(stored());
  project.remove('tests/line.test.tsx');
  project.remove('tests/__snapshots__/line.test.tsx.snap');
});

test('what is folded still fails when it changes', async () => {
  project.edit('src/Menu.tsx', 'h8', 'v8');
  project.edit('src/Menu.tsx', "'Sa'", "'Sat'");
  project.edit('src/Menu.tsx', '<progress />', '<progress max={1} />');
  const { groups } = await project.update();
  expect(groups.map(({ what }) => what).sort()).toEqual(['data-drawing', 'max', 'text']);
});
