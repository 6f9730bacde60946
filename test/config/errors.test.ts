import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';

const project = createProject({
  'src/Tag.tsx': 'export const Tag = ({ text }: { text: string }) => <b>{text}</b>;',
  'src/cases.ts': "export const cases = {\n  empty: { prop: { text: '' } },\n};",
});

test.each([
  [
    '{\n  testRoot: "tests" }',
    /snappify.config.ts:3:3 +Unknown key "testRoot".\s+Did you mean "testsRoot"/,
  ],
  ['{ runner: "vitset" }', /:2:18 +"runner" cannot be "vitset".\s+Did you mean "vitest"/],
  ['{ maxCases: Number(process.env.CAP) }', /"maxCases" must be a literal/],
  [
    '{ components: { Tag: { cases } } }',
    /src\/cases.ts:2:12 +Unknown key "components.Tag.cases.empty.prop".\s+Did you mean "props"/,
  ],
  ['{ props: { ...JSON.parse("{}") } }', /:2:27 +"props" has keys that cannot be read/],
])('the config %j is refused with its position', async (config, message) => {
  project.write(
    'snappify.config.ts',
    `import { cases } from './src/cases';\nexport default ${config};`,
  );
  const { status, output } = await project.snappify(['src/*.tsx']);
  expect(output).toMatch(message);
  expect(status).toBe(2);
  expect(project.exists('tests')).toBe(false);
});

test('an option that is undefined is absent, and a misspelt prop is reported', async () => {
  project.write(
    'snappify.config.ts',
    'export default { wrapper: undefined, components: { Tag: { maxCases: undefined, props: { txet: "a" } } } };',
  );
  const { status, output } = await project.snappify(['src/*.tsx']);
  expect(output).toMatch(/snappify.config.ts:1:\d+ matches none of its props. Did you mean "text"/);
  expect(status).toBe(0);
});
