import type { Expect, Matchers } from '../../model/interaction.ts';
import { tagOf } from '../../model/support/objects.ts';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** By content for data, and by identity for nodes, events and files. */
function equals(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || tagOf(a) !== tagOf(b)) return false;
  if (tagOf(a) === 'Date') return Number(a) === Number(b);
  if (/^(Array|Map|Set)$/.test(tagOf(a))) {
    const [left, right] = [a, b].map((list) => Array.from(list as unknown as unknown[]));
    return left!.length === right!.length && left!.every((item, at) => equals(item, right![at]));
  }
  return (
    tagOf(a) === 'Object' && Object.keys({ ...a, ...b }).every((key) => equals(a[key], b[key]))
  );
}

export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return String(value);
  if (typeof value.localName === 'string') return `<${value.localName}>`;
  if (depth > 2) return '…';
  if (Array.isArray(value)) return `[${value.map((item) => show(item, depth + 1)).join(', ')}]`;
  if (value instanceof Date) return value.toJSON();
  if (tagOf(value) !== 'Object' || 'nativeEvent' in value) return value.constructor.name;
  return `{ ${Object.entries(value)
    .map(([key, part]) => `${key}: ${show(part, depth + 1)}`)
    .join(', ')} }`;
}

function callsOf(callback: unknown): unknown[][] {
  const { mock } = Object(callback) as { mock?: { calls: unknown[][] } };
  if (mock) return mock.calls;
  throw new TypeError(`Expected one of the callbacks in props, but got ${show(callback)}`);
}

function matchers(actual: unknown, wanted: boolean): Matchers {
  const assert = (holds: boolean, claim: string, subject = show(actual), detail = ''): void => {
    if (holds !== wanted)
      throw new Error(`Expected ${subject} ${wanted ? '' : 'not '}to ${claim}${detail}`);
  };
  const assertCalls = (holds: (calls: unknown[][]) => boolean, claim: string): void =>
    assert(
      holds(callsOf(actual)),
      `have been called${claim}`,
      'the callback',
      `. Its calls: ${show(callsOf(actual), -1)}`,
    );
  return {
    toBe: (expected) => assert(Object.is(actual, expected), `be ${show(expected)}`),
    toEqual: (expected) => assert(equals(actual, expected), `equal ${show(expected)}`),
    toBeNull: () => assert(actual === null, 'be null'),
    toBeTruthy: () => assert(Boolean(actual), 'be truthy'),
    toContain: (part) => assert((actual as unknown[]).includes(part), `contain ${show(part)}`),
    toHaveLength: (length) =>
      assert((actual as unknown[]).length === length, `have length ${length}`),
    toHaveBeenCalled: () => assertCalls((calls) => calls.length > 0, ''),
    toHaveBeenCalledTimes: (count) =>
      assertCalls((calls) => calls.length === count, ` ${count} times`),
    toHaveBeenCalledWith: (...args) =>
      assertCalls((calls) => calls.some((call) => equals(call, args)), ` with ${show(args)}`),
  };
}

/** A play also runs in a browser, where no runner lends it an `expect`. */
export const expect: Expect = (actual) => ({
  ...matchers(actual, true),
  not: matchers(actual, false),
});
