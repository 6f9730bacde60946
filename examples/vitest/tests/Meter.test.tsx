// Written by Snappify from "src/Meter.tsx" (3df8f2d959.dc2e668411). Edits are kept.
import { describe, expect, test } from 'vitest';
import { render } from 'snappify';
import { Meter } from '../src/Meter';

describe('Meter', () => {
  test('required props only', async () => {
    expect(await render(<Meter label="label" percent={13} />)).toMatchSnapshot();
  });

  test('percent: 89', async () => {
    expect(await render(<Meter label="label" percent={89} />)).toMatchSnapshot();
  });

  test('percent: 90', async () => {
    expect(await render(<Meter label="label" percent={90} />)).toMatchSnapshot();
  });

  test('label: empty', async () => {
    expect(await render(<Meter label="" percent={13} />)).toMatchSnapshot();
  });

  test('percent: 0', async () => {
    expect(await render(<Meter label="label" percent={0} />)).toMatchSnapshot();
  });
});
