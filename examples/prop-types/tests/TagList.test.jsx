// Written by Snappify from "src/TagList.jsx" (41af9200fc.3850328cde). Edits are kept.
import { render } from 'snappify';
import config from '../snappify.config';
import TagList from '../src/TagList';

describe('TagList', () => {
  test('required props only', async () => {
    expect(
      await render(
        <TagList
          tags={[
            { label: 'tags label 1', count: 3 },
            { label: 'tags label 2', count: 4 },
          ]}
        />,
      ),
    ).toMatchSnapshot();
  });

  test('all props', async () => {
    expect(
      await render(
        <TagList
          color={config.fixtures.hexColor}
          showCounts
          size="large"
          tags={[
            { label: 'tags label 1', count: 3 },
            { label: 'tags label 2', count: 4 },
          ]}
        />,
      ),
    ).toMatchSnapshot();
  });

  test('showCounts: true', async () => {
    expect(
      await render(
        <TagList
          showCounts
          tags={[
            { label: 'tags label 1', count: 3 },
            { label: 'tags label 2', count: 4 },
          ]}
        />,
      ),
    ).toMatchSnapshot();
  });

  test('size: large', async () => {
    expect(
      await render(
        <TagList
          size="large"
          tags={[
            { label: 'tags label 1', count: 3 },
            { label: 'tags label 2', count: 4 },
          ]}
        />,
      ),
    ).toMatchSnapshot();
  });

  test('tags: empty', async () => {
    expect(await render(<TagList tags={[]} />)).toMatchSnapshot();
  });
});
