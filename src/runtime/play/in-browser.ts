import type { Play, Steps, StepsContext } from '../../model/interaction.ts';
import { Patches } from '../render/patches.ts';
import { stepsContext } from '../steps/context.ts';
import { guardPage, openJournal } from '../steps/guards.ts';
import { Journal } from '../steps/journal.ts';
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

/** Takes steps on such a page. Nothing that they do leaves it. */
export async function stepInBrowser(
  steps: Steps,
  setting: { library: TestingLibrary; container: HTMLElement },
): Promise<void> {
  const [patches, journal] = [new Patches(), new Journal()];
  guardPage(patches, journal);
  openJournal(journal);
  const play: Play = async (context) => {
    const perform = async (work: () => void): Promise<void> => (work(), context.advance(0));
    await steps(stepsContext(context, { journal, perform }) as StepsContext);
    await context.advance(0);
  };
  await playInBrowser(play, { ...setting, props: {} }).finally(() => patches.restore());
}
