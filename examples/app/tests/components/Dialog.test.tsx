// Written by Snappify from "src/components/Dialog.tsx" (fbc1c7d635.d859615770). Edits are kept.
import { render } from 'snappify';
import { Dialog } from '../../src/components/Dialog';

describe('Dialog', () => {
  test('required props only', async () => {
    expect(
      await render(
        <Dialog open title="title">
          children
        </Dialog>,
      ),
    ).toMatchSnapshot();
  });

  test('all props', async () => {
    expect(
      await render(
        <Dialog onClose={() => {}} open title="title">
          children
        </Dialog>,
      ),
    ).toMatchSnapshot();
  });

  test('open: false', async () => {
    expect(
      await render(
        <Dialog open={false} title="title">
          children
        </Dialog>,
      ),
    ).toMatchSnapshot();
  });

  test('title: empty', async () => {
    expect(
      await render(
        <Dialog open title="">
          children
        </Dialog>,
      ),
    ).toMatchSnapshot();
  });
});
