import { expect, test } from 'vitest';
import { newDataIn } from '../../src/diff/changed-data.ts';

test.each([
  ['a.ts', 'const a = make({});', 'const a = make({ history: hash });', ['history: hash']],
  ['a.ts', 'const DELAY = 300;', 'const DELAY = 500;', ['500']],
  ['a.json', '{ "save": "Save" }', '{ "save": "Keep" }', ['Keep']],
  ['a.ts', 'const f = () => "Save";', 'const SAVE = "Save"; const f = () => SAVE;', []],
  ['a.ts', '', 'import "b"; type Size = "small";', []],
])('in %s, from %j to %j, the new data is %j', (file, before, after, texts) => {
  expect(newDataIn([{ file, before, after }]).map(({ text }) => text)).toEqual(texts);
});
