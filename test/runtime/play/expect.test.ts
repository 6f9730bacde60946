import { expect, test, vi } from 'vitest';
import { expect as portable } from '../../../src/runtime/play/expect.ts';

const called = vi.fn();
called('a', { list: [1] });

// A matcher, its subject, and arguments for which it holds and does not.
test.for<[string, unknown, unknown[], unknown[]]>([
  ['toBe', NaN, [NaN], [0]],
  ['toEqual', { at: new Date(1), gone: undefined }, [{ at: new Date(1) }], [{ at: new Date(2) }]],
  ['toEqual', new Map([['a', [1]]]), [new Map([['a', [1]]])], [new Map([['a', [1, 2]]])]],
  ['toContain', 'text', ['ex'], ['xe']],
  ['toHaveLength', [1], [1], [0]],
  ['toHaveBeenCalledTimes', called, [1], [2]],
  ['toHaveBeenCalledWith', called, ['a', { list: [1] }], ['a']],
])('%s', ([matcher, actual, right, wrong]) => {
  portable(actual)[matcher](...right);
  portable(actual).not[matcher](...wrong);
  expect(() => portable(actual)[matcher](...wrong)).toThrow(/^Expected .* to /);
  expect(() => portable(actual).not[matcher](...right)).toThrow(/^Expected .* not to /);
});

test('calls are asked only of something that records them', () => {
  expect(() => portable(() => {}).not.toHaveBeenCalled()).toThrow('one of the callbacks in props');
});
