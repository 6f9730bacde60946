// Written by Snappify from "src/Row.jsx" (14281c6999.fffd167586). Edits are kept.
import { render } from 'snappify';
import { Row } from '../src/Row';

describe('Row', () => {
  test('required props only', async () => {
    expect(
      await render(
        <table>
          <tbody>
            <Row cells={['cells 1', 'cells 2']} />
          </tbody>
        </table>,
      ),
    ).toMatchSnapshot();
  });

  test('all props', async () => {
    expect(
      await render(
        <table>
          <tbody>
            <Row cells={['cells 1', 'cells 2']} tone="plain" />
          </tbody>
        </table>,
      ),
    ).toMatchSnapshot();
  });

  test('tone: warning', async () => {
    expect(
      await render(
        <table>
          <tbody>
            <Row cells={['cells 1', 'cells 2']} tone="warning" />
          </tbody>
        </table>,
      ),
    ).toMatchSnapshot();
  });

  test('cells: empty', async () => {
    expect(
      await render(
        <table>
          <tbody>
            <Row cells={[]} />
          </tbody>
        </table>,
      ),
    ).toMatchSnapshot();
  });
});
