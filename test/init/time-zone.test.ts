import { expect, test } from 'vitest';
import { explainFailure } from '../../src/init/explain-failure.ts';

test('output that differs in the second run is shown, with the remedy for a time zone', () => {
  const { reason, remedy } = explainFailure('/app', {
    test: 'Clock.test.tsx',
    kind: 'unsteady',
    message: 'mismatched',
    difference: ['12:00', '01:45'],
  });
  expect(reason).toBe('Its output differs from one run to the next.');
  expect(remedy).toContain('It drew "12:00", then "01:45".');
  expect(remedy).toContain("process.env.TZ = 'UTC';");
});
