import { expect, test } from 'vitest';
import { addToConfig, editJson } from '../../src/init/edit-config.ts';

const ENTRIES = { test: { include: ['b'] } };

test.each([
  [
    `export default { test: { include: ['a'] } };`,
    `export default { test: { include: ['a', "b"] } };`,
  ],
  [`module.exports = {}`, `module.exports = {test: { include: ["b"] }}`],
  [
    `const c = defineConfig(() => ({\r\n\troot: '.', // why\r\n})) as C; export default c;`,
    `const c = defineConfig(() => ({\r\n\troot: '.',\r\n\ttest: { include: ["b"] }, // why\r\n})) as C; export default c;`,
  ],
  [`export default { test: { include } };`, undefined],
  [`export default { ...base };`, undefined],
  [`export default merge(base, {});`, undefined],
  [`export default {`, undefined],
])('%j becomes %j', (before, after) => {
  expect(addToConfig(before, ENTRIES)).toBe(after);
});

test("a user's text stays text", async () => {
  const skip = { 'src/"a".tsx#B': "it's `${1}` \\ */\n" };
  const text = addToConfig('export default { skip: {} };', { skip });
  expect((await import(`data:text/javascript,${encodeURIComponent(text)}`)).default).toEqual({
    skip,
  });
});

test('JSON keeps its layout', () => {
  expect(editJson('{\r\n\t"a": 1\r\n}\r\n', (json) => (json.b = 2))).toBe(
    '{\r\n\t"a": 1,\r\n\t"b": 2\r\n}\r\n',
  );
});
