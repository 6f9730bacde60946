import { runner } from '../runtime/runner.ts';
import { startLoading } from '../runtime/seams/loading/start.ts';
import { loadStorybook } from '../stories/in-runner/load-storybook.ts';
import { renderStory } from '../stories/in-runner/render-story.ts';
import { listStories } from '../stories/in-runner/story-list.ts';

startLoading();

export interface SnapStoriesOptions {
  /**
   * The preview module. Default: what a setup file gave to `setProjectAnnotations`, or else the
   * nearest `.storybook/preview`.
   */
  preview?: object;
}

/** The first test also loads Storybook, which Jest has to transform. */
const TIMEOUT = 60_000;

/** Registers a snapshot test for each story of a stories module. */
export function snapStories(storiesModule: object, options: SnapStoriesOptions = {}): void {
  const { describe, test, expect } = runner();
  const { title, stories, preview } = listStories(storiesModule);
  describe(title, () => {
    for (const { name, disabled } of stories) {
      const snap = async (...context: { expect?: typeof expect }[]): Promise<void> => {
        const storybook = await loadStorybook(options.preview ?? preview);
        (context[0]?.expect ?? expect)(
          await renderStory(storybook, storiesModule, name),
        ).toMatchSnapshot();
      };
      (disabled ? test.skip : test)(name, snap, TIMEOUT);
    }
  });
}
