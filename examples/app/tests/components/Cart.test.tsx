// Written by Snappify from "src/components/Cart.tsx" (d600c1274d.a8f35cf7f9). Edits are kept.
import type { ReactElement } from 'react';
import { render } from 'snappify';
import { Cart, CartLine } from '../../src/components/Cart';
import { CurrencyProvider } from '../../src/session/currency';

const surround = (children: ReactElement) => (
  <CurrencyProvider currency="USD">
    <table>
      <tbody>{children}</tbody>
    </table>
  </CurrencyProvider>
);

describe('CartLine', () => {
  test('required props only', async () => {
    expect(
      await render(
        surround(
          <CartLine line={{ id: 'line-id', title: 'line title', price: 46, quantity: 16 }} />,
        ),
      ),
    ).toMatchSnapshot();
  });

  test('line.quantity: 100', async () => {
    expect(
      await render(
        surround(
          <CartLine line={{ id: 'line-id', title: 'line title', price: 46, quantity: 100 }} />,
        ),
      ),
    ).toMatchSnapshot();
  });

  test('line.quantity: 99', async () => {
    expect(
      await render(
        surround(
          <CartLine line={{ id: 'line-id', title: 'line title', price: 46, quantity: 99 }} />,
        ),
      ),
    ).toMatchSnapshot();
  });

  test('line.quantity: 0', async () => {
    expect(
      await render(
        surround(
          <CartLine line={{ id: 'line-id', title: 'line title', price: 46, quantity: 0 }} />,
        ),
      ),
    ).toMatchSnapshot();
  });
});

describe('Cart', () => {
  test('required props only', async () => {
    expect(
      await render(
        <CurrencyProvider currency="USD">
          <Cart
            lines={[
              { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 24 },
              { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
            ]}
          />
        </CurrencyProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('all props', async () => {
    expect(
      await render(
        <CurrencyProvider currency="USD">
          <Cart
            lines={[
              { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 24 },
              { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
            ]}
            onCheckout={() => {}}
          />
        </CurrencyProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('lines[0].quantity: 100', async () => {
    expect(
      await render(
        <CurrencyProvider currency="USD">
          <Cart
            lines={[
              { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 100 },
              { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
            ]}
          />
        </CurrencyProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('lines[0].quantity: 99', async () => {
    expect(
      await render(
        <CurrencyProvider currency="USD">
          <Cart
            lines={[
              { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 99 },
              { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
            ]}
          />
        </CurrencyProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('lines: empty', async () => {
    expect(
      await render(
        <CurrencyProvider currency="USD">
          <Cart lines={[]} />
        </CurrencyProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('lines[0].quantity: 0', async () => {
    expect(
      await render(
        <CurrencyProvider currency="USD">
          <Cart
            lines={[
              { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 0 },
              { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
            ]}
          />
        </CurrencyProvider>,
      ),
    ).toMatchSnapshot();
  });
});
