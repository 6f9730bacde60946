// Written by Snappify from "src/Inbox.tsx" (210541c67c.4bcc7d9f48). Edits are kept.
import { answer, renderWith, type DataOf } from 'snappify';
import { describe, expect, test } from 'vitest';
import { Inbox } from '../src/Inbox';
import type { Message } from '../src/api';

const messages: DataOf<Message[]> = [
  { id: 'message-1', subject: 'subject 1', isRead: false },
  { id: 'message-2', subject: 'subject 2', isRead: true },
];

const render = renderWith({ data: { messages: answer.request('/api/messages', messages) } });

describe('Inbox', () => {
  test('loaded', async () => {
    expect(await render(<Inbox />)).toMatchSnapshot();
  });

  test('loading', async () => {
    expect(await render(<Inbox />, { data: { messages: answer.loading } })).toMatchSnapshot();
  });

  test('request fails', async () => {
    expect(await render(<Inbox />, { data: { messages: answer.failed } })).toMatchSnapshot();
  });

  test('messages: empty', async () => {
    expect(await render(<Inbox />, { data: { messages: [] } })).toMatchSnapshot();
  });

  test('messages[0].isRead: true', async () => {
    expect(
      await render(<Inbox />, {
        data: {
          messages: [
            { id: 'message-1', subject: 'subject 1', isRead: true },
            { id: 'message-2', subject: 'subject 2', isRead: true },
          ],
        },
      }),
    ).toMatchSnapshot();
  });

  test('messages[0].isRead: true, messages: 1 item', async () => {
    expect(
      await render(<Inbox />, {
        data: { messages: [{ id: 'message-1', subject: 'subject 1', isRead: true }] },
      }),
    ).toMatchSnapshot();
  });

  describe('interactions', () => {
    test('click "Archive subject 1", then it succeeds', async () => {
      expect(
        await render(<Inbox />, {
          interaction: async ({ pending, screen, userEvent }) => {
            await userEvent.click(screen.getByRole('button', { name: 'Archive subject 1' }));
            await pending.succeed();
          },
        }),
      ).toMatchSnapshot();
    });

    test('click "Archive subject 1", then it fails', async () => {
      expect(
        await render(<Inbox />, {
          interaction: async ({ pending, screen, userEvent }) => {
            await userEvent.click(screen.getByRole('button', { name: 'Archive subject 1' }));
            await pending.fail();
          },
        }),
      ).toMatchSnapshot();
    });
  });
});
