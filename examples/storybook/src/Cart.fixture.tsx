import type { NamedCase } from 'snappify';
import type { CartProps } from './Cart';

export const cases = {
  empty: { props: { lines: [] }, checks: { checkSelector: '.empty', checkRows: 0 } },
  'with a coupon': {
    async play({ screen, userEvent, props, expect }) {
      await userEvent.type(screen.getByLabelText('Coupon'), 'SPRING');
      await userEvent.click(screen.getByRole('button', { name: 'Check out' }));
      expect(props.onCheckout).toHaveBeenCalledWith('SPRING');
    },
    checks: { checkValue: { selector: 'input', expected: 'SPRING' } },
  },
} satisfies Record<string, NamedCase<CartProps>>;
