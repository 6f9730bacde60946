// Written by Snappify from "src/components/Button.tsx" (b2e837323f.14b32c3bf2). Edits are kept.
import { render } from 'snappify';
import { Button } from '../../src/components/Button';

describe('Button', () => {
  test('required props only', async () => {
    expect(await render(<Button label="label" />)).toMatchSnapshot();
  });

  test('all props', async () => {
    expect(await render(<Button busy label="label" tone="primary" />)).toMatchSnapshot();
  });

  test('busy: true', async () => {
    expect(await render(<Button busy label="label" />)).toMatchSnapshot();
  });

  test('tone: primary', async () => {
    expect(await render(<Button label="label" tone="primary" />)).toMatchSnapshot();
  });

  test('tone: danger', async () => {
    expect(await render(<Button label="label" tone="danger" />)).toMatchSnapshot();
  });

  test('label: empty', async () => {
    expect(await render(<Button label="" />)).toMatchSnapshot();
  });

  test('tone: danger, busy: true', async () => {
    expect(await render(<Button busy label="label" tone="danger" />)).toMatchSnapshot();
  });
});
