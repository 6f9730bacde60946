// Written by Snappify from "src/Counter.tsx" (54b122dc81.29c2661bf3). Edits are kept.
import { render } from 'snappify';
import config from '../snappify.config';
import Counter from '../src/Counter';

describe('Counter', () => {
  test('required props only', async () => {
    expect(await render(<Counter />)).toMatchSnapshot();
  });

  test('all props', async () => {
    expect(await render(<Counter compact step={10} />)).toMatchSnapshot();
  });

  test('compact: true', async () => {
    expect(await render(<Counter compact />)).toMatchSnapshot();
  });

  test('with step', async () => {
    expect(await render(<Counter step={10} />)).toMatchSnapshot();
  });

  test('clicked', async () => {
    expect(
      await render(<Counter />, {
        component: Counter,
        play: config.components.Counter.cases.clicked.play,
      }),
    ).toMatchSnapshot();
  });

  test('clicked: checkInnerText', async () => {
    await render(<Counter />, {
      component: Counter,
      play: config.components.Counter.cases.clicked.play,
      checks: {
        checkInnerText:
          config.components.Counter.cases.clicked.checks.checkInnerText,
      },
    });
  });
});
