// Written by Snappify from "src/Order.tsx" (4889736f1f.41f46990fc). Edits are kept.
import { render } from 'snappify';
import type { PropOf } from 'snappify';
import config from '../snappify.config';
import { Money, Order, ShopProvider, Status } from '../src/Order';

describe('ShopProvider', () => {
  test('required props only', async () => {
    expect(
      await render(<ShopProvider name="name">children</ShopProvider>),
    ).toMatchSnapshot();
  });
});

describe('Order', () => {
  test('required props only', async () => {
    expect(
      await render(
        <ShopProvider name="name">
          <Order
            order={{
              id: 'order-id' as PropOf<typeof Order, 'order', ['id']>,
              status: Status.Open,
              total: new Money(96),
              contact: config.fixtures.Email(),
              createdAt: new Date('2023-12-07T09:30:00.000Z'),
            }}
            points={BigInt('26')}
            tags={new Set(['tags 1', 'tags 2'])}
          />
        </ShopProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('all props', async () => {
    expect(
      await render(
        <ShopProvider name="name">
          <Order
            Icon={() => <span>icon</span>}
            gift
            note={() => 'note'}
            order={{
              id: 'order-id' as PropOf<typeof Order, 'order', ['id']>,
              status: Status.Open,
              total: new Money(96),
              contact: config.fixtures.Email(),
              createdAt: new Date('2023-12-07T09:30:00.000Z'),
            }}
            points={BigInt('26')}
            tags={new Set(['tags 1', 'tags 2'])}
          />
        </ShopProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('gift: true', async () => {
    expect(
      await render(
        <ShopProvider name="name">
          <Order
            gift
            order={{
              id: 'order-id' as PropOf<typeof Order, 'order', ['id']>,
              status: Status.Open,
              total: new Money(96),
              contact: config.fixtures.Email(),
              createdAt: new Date('2023-12-07T09:30:00.000Z'),
            }}
            points={BigInt('26')}
            tags={new Set(['tags 1', 'tags 2'])}
          />
        </ShopProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('order.status: Paid', async () => {
    expect(
      await render(
        <ShopProvider name="name">
          <Order
            order={{
              id: 'order-id' as PropOf<typeof Order, 'order', ['id']>,
              status: Status.Paid,
              total: new Money(96),
              contact: config.fixtures.Email(),
              createdAt: new Date('2023-12-07T09:30:00.000Z'),
            }}
            points={BigInt('26')}
            tags={new Set(['tags 1', 'tags 2'])}
          />
        </ShopProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('tags: empty', async () => {
    expect(
      await render(
        <ShopProvider name="name">
          <Order
            order={{
              id: 'order-id' as PropOf<typeof Order, 'order', ['id']>,
              status: Status.Open,
              total: new Money(96),
              contact: config.fixtures.Email(),
              createdAt: new Date('2023-12-07T09:30:00.000Z'),
            }}
            points={BigInt('26')}
            tags={new Set()}
          />
        </ShopProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('order.status: Paid, with Icon, with note', async () => {
    expect(
      await render(
        <ShopProvider name="name">
          <Order
            Icon={() => <span>icon</span>}
            note={() => 'note'}
            order={{
              id: 'order-id' as PropOf<typeof Order, 'order', ['id']>,
              status: Status.Paid,
              total: new Money(96),
              contact: config.fixtures.Email(),
              createdAt: new Date('2023-12-07T09:30:00.000Z'),
            }}
            points={BigInt('26')}
            tags={new Set(['tags 1', 'tags 2'])}
          />
        </ShopProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('order.status: Paid, with Icon, gift: true', async () => {
    expect(
      await render(
        <ShopProvider name="name">
          <Order
            Icon={() => <span>icon</span>}
            gift
            order={{
              id: 'order-id' as PropOf<typeof Order, 'order', ['id']>,
              status: Status.Paid,
              total: new Money(96),
              contact: config.fixtures.Email(),
              createdAt: new Date('2023-12-07T09:30:00.000Z'),
            }}
            points={BigInt('26')}
            tags={new Set(['tags 1', 'tags 2'])}
          />
        </ShopProvider>,
      ),
    ).toMatchSnapshot();
  });

  test('order.status: Paid, with note', async () => {
    expect(
      await render(
        <ShopProvider name="name">
          <Order
            note={() => 'note'}
            order={{
              id: 'order-id' as PropOf<typeof Order, 'order', ['id']>,
              status: Status.Paid,
              total: new Money(96),
              contact: config.fixtures.Email(),
              createdAt: new Date('2023-12-07T09:30:00.000Z'),
            }}
            points={BigInt('26')}
            tags={new Set(['tags 1', 'tags 2'])}
          />
        </ShopProvider>,
      ),
    ).toMatchSnapshot();
  });
});
