import type { Play } from '../../model/interaction.ts';
import type { MountedTree } from '../render/mounted-tree.ts';
import { createPlayContext, type TestingLibrary } from './context.ts';
import { drive } from './drive.ts';

interface Setting<Props> {
  library: TestingLibrary;
  mounted: MountedTree;
  container: HTMLElement;
  props: Props;
  /** Called whenever the page has come to rest after an event or a wait. */
  afterStep?: () => void;
  /** Waits for work that the pinned timers do not hold. */
  finishWork?: () => Promise<void>;
}

/** Runs a play, and brings React to rest after each of its events and waits. */
export async function playInTest<Props>(
  play: Play<Props>,
  { library, mounted, container, props, afterStep, finishWork }: Setting<Props>,
): Promise<void> {
  const before = { ...library.getConfig() };
  try {
    await drive(mounted, async (enqueue) => {
      const settle = () => enqueue(() => mounted.settle().then(finishWork));
      library.configure({
        eventWrapper: (dispatch) => mounted.flush(dispatch),
        asyncWrapper: (action) =>
          action().then((result: unknown) =>
            settle()
              .then(afterStep)
              .then(() => result),
          ),
      });
      const advance = (milliseconds: number) =>
        enqueue(() => mounted.advance(milliseconds).then(finishWork)).then(afterStep);
      const snapshot = (name?: string) => settle().then(() => mounted.takeSnapshot(name));
      await play(createPlayContext(library, { container, props, advance, snapshot }));
    });
  } finally {
    library.configure(before);
  }
  await mounted.settle();
}
