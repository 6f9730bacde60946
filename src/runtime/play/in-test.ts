import type { Play } from '../../model/interaction.ts';
import type { Stage } from '../render/stage.ts';
import { createPlayContext, type Library } from './context.ts';
import { drive } from './drive.ts';

interface Setting<Props> {
  library: Library;
  stage: Stage;
  container: HTMLElement;
  props: Props;
}

/** Runs a play, and brings React to rest after each of its events and waits. */
export async function playInTest<Props>(
  play: Play<Props>,
  { library, stage, container, props }: Setting<Props>,
): Promise<void> {
  const before = { ...library.getConfig() };
  try {
    await drive(stage, async (enqueue) => {
      const settle = () => enqueue(() => stage.settle());
      library.configure({
        eventWrapper: (dispatch) => stage.flush(dispatch),
        asyncWrapper: (action) => action().then((result: unknown) => settle().then(() => result)),
      });
      const advance = (milliseconds: number) => enqueue(() => stage.advance(milliseconds));
      const snapshot = (name?: string) => settle().then(() => stage.shoot(name));
      await play(createPlayContext(library, { container, props, advance, snapshot }));
    });
  } finally {
    library.configure(before);
  }
  await stage.settle();
}
