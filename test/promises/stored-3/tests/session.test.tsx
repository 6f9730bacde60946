// Written by Snappify from "src/session.tsx" (8945988007.44ee9bac21). Edits are kept.
import { render } from 'snappify';
import { SessionProvider } from '../src/session';

describe('SessionProvider', () => {
  test('required props only', async () => {
    expect(
      await render(<SessionProvider>children</SessionProvider>),
    ).toMatchSnapshot();
  });
});
