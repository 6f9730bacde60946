// Written by Snappify from "src/session/currency.tsx" (2a48d46805.35aa390a13). Edits are kept.
import { render } from 'snappify';
import { CurrencyProvider } from '../../src/session/currency';

describe('CurrencyProvider', () => {
  test('required props only', async () => {
    expect(
      await render(<CurrencyProvider currency="USD">children</CurrencyProvider>),
    ).toMatchSnapshot();
  });
});
