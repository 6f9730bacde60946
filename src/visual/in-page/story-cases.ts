import type { ReactNode } from 'react';
import { composeStory, runStory, type Storybook } from '../../stories/in-runner/run-story.ts';
import { annotationsOf, listStories } from '../../stories/in-runner/story-list.ts';
import { whileTimePasses } from './clock.ts';
import type { PageCase, PreparedCase } from './mount-case.ts';

function printArgs(component: string, args: object): string {
  const attributes = Object.entries(args).map(([name, value]) => {
    const isPlain = ['string', 'number', 'boolean'].includes(typeof value);
    return `${name}={${isPlain ? JSON.stringify(value) : '…'}}`;
  });
  return `<${[component, ...attributes].join(' ')} />`;
}

/** Storybook runs a story from loaders to play in one go, so it is held at its first drawing. */
function startStory(
  storybook: Storybook,
  module: object,
  name: string,
  canvasElement: HTMLElement,
  redraw: (tree: ReactNode) => Promise<void>,
): Promise<PreparedCase> {
  return new Promise((resolve, reject) => {
    let drawn = false;
    const running: Promise<void> = runStory(
      storybook,
      module,
      name,
      canvasElement,
      (tree, hasPlay) => {
        if (drawn) return redraw(tree);
        drawn = true;
        return new Promise<void>((goOn) => {
          const play = (): Promise<void> => (goOn(), running);
          resolve({ tree, play: hasPlay ? play : undefined });
        });
      },
    );
    running.then(() => reject(new Error('Its play function never called mount.')), reject);
  });
}

export async function storyCases(
  storybook: Storybook,
  module: object,
  component: string,
  foundPreview: object = {},
): Promise<PageCase[]> {
  const { stories, preview = foundPreview } = listStories(module);
  const annotations = storybook.setProjectAnnotations([annotationsOf(preview)]);
  await whileTimePasses(async () => annotations?.beforeAll?.());
  return stories
    .filter(({ disabled }) => !disabled)
    .map(({ name }) => ({
      component,
      title: name,
      jsx: printArgs(component, composeStory(storybook, module, name).args),
      prepare: (container, redraw) =>
        whileTimePasses(() => startStory(storybook, module, name, container, redraw)),
    }));
}
