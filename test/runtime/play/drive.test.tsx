// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { render } from '../../../src/runtime/render.ts';

test('a play that never ends fails, and does not hold up the next render', async () => {
  const stuck = render(<p />, { play: () => fetch('/api/items') });
  const next = render(<p>next</p>);
  await expect(stuck).rejects.toThrow('The play function did not end');
  expect((await next).textContent).toBe('next');
});
