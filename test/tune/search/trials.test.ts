import { expect, test } from 'vitest';
import { Trials } from '../../../src/tune/search/trials.ts';
import type { Candidate } from '../../../src/tune/search/space.ts';

const candidate = (size: number) =>
  ({ title: '', props: { size }, surroundings: [] }) as unknown as Candidate;

async function runWithCost(cost: number, size = 1) {
  let count = 0;
  const trials = new Trials(async () => {
    count += 1;
    return { warnings: [], hits: [], digest: 'same', traits: ['<p>'], isBlank: false, cost, size };
  });
  for (let at = 0; at < 100; at++) await trials.run(candidate(at));
  return { count, errors: trials.all.map(({ outcome }) => outcome.error) };
}

test('large renders end the search, and slow ones do not', async () => {
  expect((await runWithCost(1000)).count).toBe(100);
  expect((await runWithCost(1, 5000)).count).toBeLessThan(80);
});

test('a render too slow for a test is a failure', async () => {
  const slow = expect.stringContaining('too long');
  expect(await runWithCost(9000)).toEqual({ count: 2, errors: [slow, slow] });
});
