import { expect, test } from 'vitest';
import { explainFailure } from '../../src/init/explain-failure.ts';

test('output that differs in the second run is shown, with the remedy for a time zone', () => {
  const message =
    'Snapshot `Clock 1` mismatched\n\n- Expected\n+ Received\n\n  <p>\n-   12:00\n+   01:45\n  </p>';
  const { reason, remedy } = explainFailure('/app', {
    test: 'Clock.test.tsx',
    kind: 'unsteady',
    message,
  });
  expect(reason).toBe('Its output differs from one run to the next: "12:00", then "01:45".');
  expect(remedy).toContain("process.env.TZ = 'UTC';");
});
