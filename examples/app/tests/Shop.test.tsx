// Written by Snappify from "src/Shop.tsx" (991a69459f.18c5924ea1). Edits are kept.
import { render } from 'snappify';
import Shop from '../src/Shop';

describe('Shop', () => {
  test('required props only', async () => {
    expect(
      await render(
        <Shop
          currency="USD"
          lines={[
            { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 24 },
            { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
          ]}
        />,
      ),
    ).toMatchSnapshot();
  });

  test('lines[0].quantity: 100', async () => {
    expect(
      await render(
        <Shop
          currency="USD"
          lines={[
            { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 100 },
            { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
          ]}
        />,
      ),
    ).toMatchSnapshot();
  });

  test('lines[0].quantity: 99', async () => {
    expect(
      await render(
        <Shop
          currency="USD"
          lines={[
            { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 99 },
            { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
          ]}
        />,
      ),
    ).toMatchSnapshot();
  });

  test('lines: empty', async () => {
    expect(await render(<Shop currency="USD" lines={[]} />)).toMatchSnapshot();
  });

  test('lines[0].quantity: 0', async () => {
    expect(
      await render(
        <Shop
          currency="USD"
          lines={[
            { id: 'lines-id-1', title: 'lines title 1', price: 33, quantity: 0 },
            { id: 'lines-id-2', title: 'lines title 2', price: 34, quantity: 25 },
          ]}
        />,
      ),
    ).toMatchSnapshot();
  });
});
