import { messageOf, SnappifyError } from '../../model/errors.ts';
import { drive, type Enqueue } from '../../runtime/play/drive.ts';
import { containerOf } from '../../runtime/play/script.ts';
import { mountPinned } from '../../runtime/render/mount-pinned.ts';
import type { MountedTree } from '../../runtime/render/mounted-tree.ts';
import { composeStory, runStory, type Storybook } from './run-story.ts';

/** Runs a story as Storybook does, from its loaders to its play function, and copies its output. */
export async function renderStory(
  storybook: Storybook,
  module: object,
  name: string,
): Promise<unknown> {
  async function script(mounted: MountedTree): Promise<void> {
    const canvasElement = containerOf(mounted);
    const run = (enqueue: Enqueue): Promise<void> =>
      runStory(storybook, module, name, canvasElement, (tree) => enqueue(() => mounted.show(tree)));
    try {
      await drive(mounted, run);
      await mounted.settle();
      mounted.takeSnapshot();
    } finally {
      await mounted.close();
      // Storybook cleans up after a story only when the next one starts, so start one and stop it.
      const { Empty } = storybook.composeStories({ default: {}, Empty: {} }, {});
      await drive(mounted, async () =>
        Empty!.run?.({ canvasElement, abortSignal: { aborted: true } }),
      );
    }
  }

  const { failure, snapshots } = await mountPinned({
    renderer: 'dom',
    given: composeStory(storybook, module, name).args,
    script,
  });
  if (!failure) return snapshots[0]!.copy.value;
  throw new SnappifyError(
    {
      cause: `The story ${name} threw: ${messageOf(failure.error)}`,
      remedy: `If it lacks a provider, add a decorator to the story or to .storybook/preview.
To leave it out, give it: parameters: { snappify: { disable: true } }`,
    },
    { cause: failure.error },
  );
}
