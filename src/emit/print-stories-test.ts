import { SET_UP_LINE } from './module-text.ts';

/** The unformatted test of a stories file. `specifier` imports that file from the test. */
export const printStoriesTest = (specifier: string): string =>
  `${SET_UP_LINE}import { snapStories } from 'snappify/storybook';
import * as stories from ${JSON.stringify(specifier)};

snapStories(stories);
`;
