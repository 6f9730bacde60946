import { snap } from 'snappify';
import { Order } from './Order';

snap(Order, {
  cases: {
    'with details open': {
      props: { lines: [{ title: 'Notebook', price: 4.5 }] },
      play: ({ screen, userEvent }) => userEvent.click(screen.getByText('Details')),
      checks: { checkInnerTexts: { selector: 'li', expected: ['Notebook'] } },
    },
  },
});
