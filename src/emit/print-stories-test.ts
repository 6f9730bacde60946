/** The unformatted test of a stories file. `specifier` imports that file from the test. */
export const printStoriesTest = (specifier: string): string =>
  `import { snapStories } from 'snappify/storybook';
import * as stories from ${JSON.stringify(specifier)};

snapStories(stories);
`;
