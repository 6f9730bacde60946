import { configure, fireEvent, getConfig, waitFor, within } from '@testing-library/react';
import type { Play, Steps } from '../../model/interaction.ts';
import { buildValue } from '../build-value.ts';
import type { TestingLibrary } from '../play/context.ts';
import { playInBrowser, stepInBrowser } from '../play/in-browser.ts';
import { loadLibrary } from '../play/load-library.ts';
import { withoutHooks } from '../play/without-hooks.ts';
import { isMock, Patches } from '../render/patches.ts';
import { refuseCall, type ApiCall } from '../snap/call-site.ts';
import { performStep } from '../steps/perform.ts';
import { explainLostTarget } from '../steps/script.ts';
import type { LoadedCase } from './cases.ts';
import { waitForData } from './wait-for-data.ts';

/** Repeats a case's saved steps and its `play`, in real time as a story does. */
export async function takeSteps(
  call: ApiCall,
  { entry: { title, steps, play }, modules }: LoadedCase,
  page: { container: HTMLElement; props: Record<string, unknown> },
): Promise<void> {
  if ('clock' in setTimeout || isMock(setTimeout))
    refuseCall(
      call,
      `The case ${JSON.stringify(title)} has steps, which would wait for ever under fake timers.`,
      'Switch fake timers on after mount(), or mount a case without steps.',
    );
  const { userEvent } = await withoutHooks(loadLibrary);
  // React Testing Library before 16 has a copy of its own, and only that one knows of React.
  const library = { configure, fireEvent, getConfig, waitFor, within, userEvent } as TestingLibrary;
  const repeat: Steps = async (context) => {
    for (const step of steps ?? []) await performStep(context, step).then(waitForData);
  };
  const patches = new Patches();
  // Updates that come while a step waits are expected, so React must not warn of them.
  patches.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', false);
  try {
    if (steps) await stepInBrowser(repeat, { library, ...page }).catch(explainLostTarget);
    if (play) {
      const own = buildValue(play, (from) => modules.get(from)!) as Play;
      await playInBrowser(own, { library, ...page }).then(waitForData);
    }
  } finally {
    patches.restore();
  }
}
