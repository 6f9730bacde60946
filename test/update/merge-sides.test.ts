import { expect, test } from 'vitest';
import { mergeData, mergeTexts } from '../../src/update/merge-sides.ts';

test('changes to neighbouring lines both stand, and one that both made stands once', () => {
  expect(mergeTexts({ base: 'a\nb\nc', ours: 'A\nb\nc\nd', theirs: 'a\nB\nc\nd' })).toBe(
    'A\nB\nc\nd',
  );
  expect(mergeTexts({ base: 'a', ours: 'b', theirs: 'c' })).toBe('b');
  expect(mergeTexts({ base: 'a', ours: undefined, theirs: 'a' })).toBeUndefined();
});

test('cases merge by title, and their props by name', () => {
  const file = (props, more, conditions) => ({
    Row: {
      cases: [{ title: 'first', props }, ...more.map((title) => ({ title }))],
      tuning: { conditions },
    },
  });
  expect(
    mergeData({
      base: file({ a: 1 }, ['old'], ['m']),
      ours: file({ a: 1, b: 2 }, ['ours'], ['m', 'z']),
      theirs: file({ a: 3 }, ['old', 'theirs'], ['a', 'm']),
    }),
  ).toEqual(file({ a: 3, b: 2 }, ['ours', 'theirs'], ['a', 'm', 'z']));
});
