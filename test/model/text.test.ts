import { expect, test } from 'vitest';
import { singularOf } from '../../src/model/support/text.ts';

test('an item is named after its list', () => {
  const lists = ['users', 'categories', 'boxes', 'status', 'timeSeries', 'movies', 'news'];
  expect(lists.map(singularOf).join(' ')).toBe('user category box status timeSeries movie news');
});
