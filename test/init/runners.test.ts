import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { vitestConfig } from '../support/suites.ts';
import { BADGE, passes, VITEST } from './badge.ts';

const ONE_LINE = `import { snap } from 'snappify'; import { Badge } from '../src/Badge'; snap(Badge); snap(Badge, { maxCases: 1 });`;

test('concurrent tests each get their own snapshot', async () => {
  const project = createProject({
    ...VITEST,
    'vitest.config.js': vitestConfig({ sequence: { concurrent: true } }),
    'tests/line.test.tsx': ONE_LINE,
  });
  await project.snappify(['src']);
  passes(await project.vitest());
  for (const name of ['Badge', 'line'])
    expect(project.read(`tests/__snapshots__/${name}.test.tsx.snap`)).toMatch(
      /required props only 1`[^`]*`[^`]*value/,
    );
  passes(await project.vitest([], { CI: 'true' }));
});

test("Jest's resetModules leaves one React and one of each context", async () => {
  const project = createProject({ 'src/Badge.tsx': BADGE, 'tests/line.test.tsx': ONE_LINE });
  await project.snappify(['src']);
  passes(await project.jest(['--resetModules']));
});

test.each([
  ['jest', {}],
  ['vitest', VITEST],
])('under %s, sample data that a module draws as it loads is steady', async (runner, files) => {
  const project = createProject({
    ...files,
    'src/Chart.tsx': `const points = [1, 2].map(() => Math.random());
      export const Chart = () => <p>{points[0] === points[1] ? 'flat' : points.join()}</p>;`,
  });
  passes(await project.snappify(['src/Chart.tsx', '--run']));
  expect(project.read('tests/__snapshots__/Chart.test.tsx.snap')).toMatch(/0\.\d+,0\.\d+/);
  passes(await project[runner]([], { CI: 'true' }));
});
