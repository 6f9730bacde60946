// Written by Snappify from "src/Account.tsx" (4d6d35c6f2.d9b536ee3d). Edits are kept.
import { answer, renderWith, type DataOf, type Steps } from 'snappify';
import { Account } from '../src/Account';
import { useSession } from '../src/session';
import { withSession } from './test-providers/session';

const session: DataOf<typeof useSession> = { user: { name: 'User name' } };

const reveal: Steps = async ({ screen, userEvent }) => {
  await userEvent.click(screen.getByRole('button', { name: 'User name' }));
};

const render = renderWith({
  providers: [withSession],
  data: { session: answer.context(useSession, session) },
});

describe('Account', () => {
  test('required props only', async () => {
    expect(await render(<Account onRename={() => {}} />)).toMatchSnapshot();
  });

  test('session.user: null', async () => {
    expect(
      await render(<Account onRename={() => {}} />, {
        data: { session: { user: null } },
      }),
    ).toMatchSnapshot();
  });

  test('with note, after click "User name"', async () => {
    expect(
      await render(<Account note="note" onRename={() => {}} />, {
        before: reveal,
      }),
    ).toMatchSnapshot();
  });

  describe('interactions', () => {
    test('click "User name", then "Rename", then type in "Name", then click "Rename", then clear "Name", then click "Rename"', async () => {
      expect(
        await render(<Account onRename={() => {}} />, {
          interaction: async ({ screen, userEvent }) => {
            await userEvent.click(
              screen.getByRole('button', { name: 'User name' }),
            );
            await userEvent.click(
              screen.getByRole('button', { name: 'Rename' }),
            );
            await userEvent.type(
              screen.getByRole('textbox', { name: 'Name' }),
              'Sample',
            );
            await userEvent.click(
              screen.getByRole('button', { name: 'Rename' }),
            );
            await userEvent.clear(
              screen.getByRole('textbox', { name: 'Name' }),
            );
            await userEvent.click(
              screen.getByRole('button', { name: 'Rename' }),
            );
          },
        }),
      ).toMatchSnapshot();
    });

    test('click "User name", then type in "Name", then press Escape', async () => {
      expect(
        await render(<Account onRename={() => {}} />, {
          interaction: async ({ press, screen, userEvent }) => {
            await userEvent.click(
              screen.getByRole('button', { name: 'User name' }),
            );
            await userEvent.type(
              screen.getByRole('textbox', { name: 'Name' }),
              'Sample',
            );
            await press(
              'Escape',
              screen.getByRole('textbox', { name: 'Name' }),
            );
          },
        }),
      ).toMatchSnapshot();
    });

    test('click "User name", then press Escape', async () => {
      expect(
        await render(<Account onRename={() => {}} />, {
          interaction: async ({ press, screen, userEvent }) => {
            await userEvent.click(
              screen.getByRole('button', { name: 'User name' }),
            );
            await press(
              'Escape',
              screen.getByRole('button', { name: 'Rename' }),
            );
          },
        }),
      ).toMatchSnapshot();
    });
  });
});
