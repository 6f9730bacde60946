import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { Cart } from './Cart';
import { CurrencyContext } from './currency';

const meta = {
  title: 'Checkout',
  component: Cart,
  args: { lines: [{ id: 'tea', label: 'Tea', price: 4.5 }], onCheckout: fn() },
  decorators: [
    (Story) => (
      <CurrencyContext.Provider value={{ code: 'EUR' }}>
        <Story />
      </CurrencyContext.Provider>
    ),
  ],
} satisfies Meta<typeof Cart>;

export default meta;

export const CouponTyped: StoryObj<typeof meta> = {
  play: ({ canvas, userEvent }) => userEvent.type(canvas.getByLabelText('Coupon'), 'WINTER'),
};
