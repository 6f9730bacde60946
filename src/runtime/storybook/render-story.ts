import { createElement, type FunctionComponent } from 'react';
import { messageOf, SnappifyError } from '../../model/errors.ts';
import { drive, type Enqueue } from '../play/drive.ts';
import { containerOf } from '../play/script.ts';
import { perform } from '../render/perform.ts';
import type { Stage } from '../render/stage.ts';
import type { Storybook } from './load-storybook.ts';

interface RenderContext {
  unboundStoryFn: FunctionComponent;
  storyContext: object;
}

/** Runs a story as Storybook does, from its loaders to its play function, and copies its output. */
export async function renderStory(
  storybook: Storybook,
  module: object,
  name: string,
): Promise<unknown> {
  let show: (context: RenderContext) => Promise<void>;
  const story = storybook.composeStories(module, {
    renderToCanvas: (context: RenderContext) => show(context),
  })[name]!;

  async function script(stage: Stage): Promise<void> {
    const canvasElement = containerOf(stage);
    const run = (enqueue: Enqueue): Promise<void> => {
      show = ({ unboundStoryFn, storyContext }) =>
        enqueue(() => stage.show(createElement(unboundStoryFn, { ...storyContext })));
      return story.run({ canvasElement });
    };
    try {
      await drive(stage, run);
      await stage.settle();
      stage.shoot();
    } finally {
      await stage.close();
      // Storybook cleans up after a story only when the next one starts, so start one and stop it.
      const { Empty } = storybook.composeStories({ default: {}, Empty: {} }, {});
      await drive(stage, () => Empty!.run({ canvasElement, abortSignal: { aborted: true } }));
    }
  }

  const { failure, shots } = await perform({ renderer: 'dom', given: story.args, script });
  if (!failure) return shots[0]!.copy.value;
  throw new SnappifyError(
    {
      cause: `The story ${name} threw: ${messageOf(failure.error)}`,
      remedy: `If it lacks a provider, add a decorator to the story or to .storybook/preview.
To leave it out, give it: parameters: { snappify: { disable: true } }`,
    },
    { cause: failure.error },
  );
}
