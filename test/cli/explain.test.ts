import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';

const project = createProject({
  'src/Row.tsx': `export const Row = ({ size = 's' }: { size?: 's' | 'm' | 'l' | 'xl' }) => <tr className={size} />;`,
});

test('explain shows props, surroundings, cases and what no case reaches, and writes nothing', async () => {
  const { status, stdout } = await project.snappify(['explain', 'src/Row.tsx', '--maxCases=3']);
  expect(status).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "Row  src/Row.tsx:1
      Props
        size?: "s" | "m" | "l" | "xl" = 's'
      Surroundings
        <table><tbody><Row /></tbody></table>
      Cases
        required props only
          <Row />
        all props
          <Row size="m" />
        size: l
          <Row size="l" />
      No case reaches
        size: xl
    "
  `);
  expect([project.exists('tests'), project.exists('.snappify')]).toEqual([false, false]);
});

test('with --json it gives the same as data', async () => {
  const { stdout } = await project.snappify(['explain', 'src/Row.tsx', '--json']);
  expect(JSON.parse(stdout).files[0].components).toMatchObject([
    { name: 'Row', unreached: [], props: [{ name: 'size', optional: true }] },
  ]);
});
