// Written by Snappify from "src/Status.jsx" (d64d25c129.78579f2283). Edits are kept.
import { render } from 'snappify';
import { Status } from '../src/Status';

describe('Status', () => {
  test('required props only', async () => {
    expect(await render(<Status state="online" />)).toMatchSnapshot();
  });

  test('all props', async () => {
    expect(await render(<Status note="note" state="online" />)).toMatchSnapshot();
  });

  test('state: away', async () => {
    expect(await render(<Status state="away" />)).toMatchSnapshot();
  });

  test('note: empty', async () => {
    expect(await render(<Status note="" state="online" />)).toMatchSnapshot();
  });

  test('state: away, with note', async () => {
    expect(await render(<Status note="note" state="away" />)).toMatchSnapshot();
  });
});
