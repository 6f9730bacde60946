import { createElement, type FunctionComponent, type ReactNode } from 'react';

export type ComposedStory = FunctionComponent & {
  args: object;
  /** From Storybook 8.2 or so on. */
  run?(context: object): Promise<void>;
  load(): Promise<void>;
  play?(context: object): Promise<void>;
};

export interface Storybook {
  composeStories(module: object, annotations: object): Record<string, ComposedStory>;
  /** The first versions of 8 return nothing. */
  setProjectAnnotations(annotations: object[]): { beforeAll?: () => unknown } | undefined;
}

interface RenderContext {
  unboundStoryFn: FunctionComponent;
  storyContext: Record<string, unknown>;
}

/** One story alone, since composing would take a helper export for another. */
export function composeStory(
  storybook: Storybook,
  module: object,
  name: string,
  annotations = {},
): ComposedStory {
  const { default: meta, [name]: story } = module as Record<string, object>;
  return storybook.composeStories({ default: meta, [name]: story }, annotations)[name]!;
}

/** Runs a story from its loaders to its play function. `show` draws it, and the rest waits for that. */
export async function runStory(
  storybook: Storybook,
  module: object,
  name: string,
  canvasElement: HTMLElement,
  show: (tree: ReactNode, hasPlay: boolean) => Promise<void>,
): Promise<void> {
  const renderToCanvas = ({ unboundStoryFn, storyContext }: RenderContext): Promise<void> =>
    show(createElement(unboundStoryFn, { ...storyContext }), Boolean(storyContext.playFunction));
  const story = composeStory(storybook, module, name, { renderToCanvas });
  if (story.run) return story.run({ canvasElement });
  await story.load();
  await show(createElement(story), story.play !== undefined);
  await story.play?.({ canvasElement });
}
