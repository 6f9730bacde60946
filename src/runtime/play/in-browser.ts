import type { Play } from '../../model/interaction.ts';
import { createPlayContext, type TestingLibrary } from './context.ts';

/** Runs a play on a page with real timers, where there are no snapshots to take. */
export async function playInBrowser<Props>(
  play: Play<Props>,
  { library, container, props }: { library: TestingLibrary; container: HTMLElement; props: Props },
): Promise<void> {
  const advance = (milliseconds: number): Promise<void> =>
    new Promise((resolve) => setTimeout(resolve, milliseconds));
  await play(createPlayContext(library, { container, props, advance, snapshot: () => advance(0) }));
}
