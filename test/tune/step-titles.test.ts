import { expect, test } from 'vitest';
import { titleOfSteps } from '../../src/tune/interact/step-titles.ts';

const clicks = (names) =>
  Array.from(names, (name) => ({ action: 'click', target: { role: 'button', name } }));

test('a title tells four steps, and of more only the first three', () => {
  expect(titleOfSteps(clicks('ABCD'))).toBe('click "A", then "B", then "C", then "D"');
  expect(titleOfSteps(clicks('ABCDE'))).toBe('click "A", then "B", then "C", and 2 more steps');
});
