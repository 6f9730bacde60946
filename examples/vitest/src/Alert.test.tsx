import { fixture, render, snap } from 'snappify';
import { expect, test } from 'vitest';
import { Alert } from './Alert';

snap(Alert);

test('an error is announced at once', async () => {
  const output = await render(<Alert {...fixture(Alert, { level: 'error' })} />);
  expect(output.querySelector('[role=alert]')).not.toBeNull();
});
