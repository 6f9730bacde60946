// Written by Snappify from "src/Desk.tsx" (068fc9a2bf.2f249984fb). Edits are kept.
import 'snappify/setup';
import { answer, render, renderWith } from 'snappify';
import { Account, Basket, Inbox, Queue, Remove, Shift } from '../src/Desk';
import { basket, useInbox, useSession } from '../src/state';

const renderAccount = renderWith({
  data: {
    session: answer.context(useSession, {
      isLoading: false,
      user: { name: 'user name' },
    }),
  },
});

const basket2 = {
  lines: [
    { title: 'line title 1', id: 'line-1' },
    { title: 'line title 2', id: 'line-2' },
  ],
};

const renderBasket = renderWith({
  data: { basket: answer.members(basket, basket2) },
});

const inbox = {
  notes: [
    { text: 'note text 1', id: 'note-1' },
    { text: 'note text 2', id: 'note-2' },
  ],
};

const renderInbox = renderWith({
  data: { inbox: answer.externalStore(useInbox, inbox) },
});

const renderShift = renderWith({
  data: {
    shift: answer.localStorage('shift', { name: 'shift name' }),
    desk: answer.searchParam('desk', 'desk'),
  },
});

const renderQueue = renderWith({
  data: { queue: answer.message('/queue', { name: 'queue name' }) },
});

describe('Account', () => {
  test('required props only', async () => {
    expect(await renderAccount(<Account />)).toMatchSnapshot();
  });

  test('session.user: none', async () => {
    expect(
      await renderAccount(<Account />, {
        data: { session: { isLoading: false } },
      }),
    ).toMatchSnapshot();
  });

  test('without session', async () => {
    expect(
      await renderAccount(<Account />, { data: { session: undefined } }),
    ).toMatchSnapshot();
  });
});

describe('Basket', () => {
  test('required props only', async () => {
    expect(await renderBasket(<Basket />)).toMatchSnapshot();
  });
});

describe('Inbox', () => {
  test('required props only', async () => {
    expect(await renderInbox(<Inbox />)).toMatchSnapshot();
  });
});

describe('Shift', () => {
  test('required props only', async () => {
    expect(await renderShift(<Shift />)).toMatchSnapshot();
  });

  test('without shift', async () => {
    expect(
      await renderShift(<Shift />, { data: { shift: undefined } }),
    ).toMatchSnapshot();
  });

  test('without desk', async () => {
    expect(
      await renderShift(<Shift />, { data: { desk: undefined } }),
    ).toMatchSnapshot();
  });
});

describe('Queue', () => {
  test('loaded', async () => {
    expect(await renderQueue(<Queue />)).toMatchSnapshot();
  });

  test('queue: loading', async () => {
    expect(
      await renderQueue(<Queue />, { data: { queue: answer.loading } }),
    ).toMatchSnapshot();
  });
});

describe('Remove', () => {
  test('required props only', async () => {
    expect(await render(<Remove id="id" />)).toMatchSnapshot();
  });

  describe('interactions', () => {
    test('click "Delete", then it succeeds', async () => {
      expect(
        await render(<Remove id="id" />, {
          interaction: async ({ pending, screen, userEvent }) => {
            await userEvent.click(
              screen.getByRole('button', { name: 'Delete' }),
            );
            await pending.respond(200);
          },
        }),
      ).toMatchSnapshot();
    });

    test('click "Delete", then it fails', async () => {
      expect(
        await render(<Remove id="id" />, {
          interaction: async ({ pending, screen, userEvent }) => {
            await userEvent.click(
              screen.getByRole('button', { name: 'Delete' }),
            );
            await pending.respond(500);
          },
        }),
      ).toMatchSnapshot();
    });
  });
});
