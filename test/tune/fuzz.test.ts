import { beforeAll, expect, test } from 'vitest';
import type { FuzzReport } from '../../src/cli/print/fuzz-summary.ts';
import { createProject } from '../support/project.ts';

const project = createProject({
  'src/Faulty.tsx': `
    export const First = ({ users }: { users: { name: string }[]; title?: string }) => <p>{users[0].name}</p>;
    export const Share = ({ total }: { total: number }) => <p>{(total / total) * 100}%</p>;
    export const Greeting = ({ user }: { user: { name?: string } }) => <p>{\`Hello \${user.name}\`}</p>;
    export const Tip = ({ tip }: { tip: React.ReactNode }) => <p title={\`\${tip}\`} />;
    export const Pad = ({ by, wide }: { by: number; wide?: boolean }) => <p>{'-'.repeat(wide ? 150 - by : 1)}</p>;`,
  'src/Keyless.tsx': `export const Keyless = ({ tags, shown }: { tags: string[]; shown?: boolean; title?: string }) =>
    <ul>{shown && tags.map((tag) => <li>{tag}</li>)}</ul>;`,
  'src/Sound.tsx': `
    interface Props { rows: { id: string; count: number; image?: string }[]; src: string; at: string; children?: React.ReactNode }
    export const Sound = ({ rows, src, at, children }: Props) => (
      <div>
        <img src={src} alt="" /> <time>{new Date(at).toISOString()}</time> <p>The limit is undefined.</p>
        <ul>{rows.map(({ id, count }) => <li key={id}>{count}</li>)}</ul>
        <table><tbody>{children}</tbody></table>
      </div>
    );`,
});
project.write(
  'jest.config.cjs',
  project.read('jest.config.cjs').replace('{', `{ roots: ['src'], testMatch: ['**/*.spec.tsx'],`),
);

let report: FuzzReport;
beforeAll(async () => {
  const { status, stdout, output } = await project.snappify([
    'fuzz',
    'src/{Faulty,Keyless}.tsx',
    '--seed=3',
    '--json',
  ]);
  expect(status, output).toBe(1);
  report = JSON.parse(stdout);
});

test.each([
  ['First', 'crash', '<First users={[]} />', /undefined \(reading 'name'\)/],
  ['Pad', 'crash', '<Pad by={151} wide />', /Invalid count value/],
  ['Share', 'output', '<Share total={0} />', /^NaN/],
  ['Greeting', 'output', '<Greeting user={{}} />', /Hello undefined/],
  ['Tip', 'output', '<Tip tip={<span>tip</span>} />', /title=\[object Object\]/],
  [
    'Keyless',
    'warning',
    expect.stringMatching(/^<Keyless shown tags=\{\["[^"]*"\]\} \/>$/),
    /unique "key"/,
  ],
])('finds the smallest fault in %s', (name, kind, jsx, message) => {
  const component = report.files
    .flatMap(({ components }) => components)
    .find((each) => each.name === name);
  expect(component?.findings).toEqual([{ kind, jsx, message: expect.stringMatching(message) }]);
});

test('a sound component gives no finding, the seed is printed, and nothing is left behind', async () => {
  const { status, output } = await project.snappify(['fuzz', 'src/Sound.tsx']);
  expect(output).toMatch(/^1 component, \d+ renders: 0 findings\. .*--seed=\d+$/m);
  expect(status).toBe(0);
  expect(['tests', '.snappify'].filter(project.exists)).toEqual([]);
});
