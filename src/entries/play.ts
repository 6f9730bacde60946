import type { Checks, CustomCheck, Play, Steps } from '../model/interaction.ts';
import { runCheck } from '../runtime/checks/run-check.ts';
import type { TestingLibrary } from '../runtime/play/context.ts';
import { playInBrowser, stepInBrowser } from '../runtime/play/in-browser.ts';

interface Interaction<Props> {
  play?: Play<Props> | undefined;
  steps?: Steps | undefined;
  checks?: Checks | undefined;
  customChecks?: Record<string, CustomCheck> | undefined;
}

interface StoryContext {
  canvasElement: HTMLElement;
  args: unknown;
  step: (label: string, work: () => Promise<void>) => unknown;
}

/** Storybook's hidden chrome holds words such as "Name", which a text query must not find. */
const IGNORED = 'script, style, .sb-wrapper, .sb-wrapper *';

/**
 * Makes a story's play function from a case's `play` and checks. Each check is a step in the
 * Interactions panel. `library` is the whole of `storybook/test`.
 */
export function playCase<Props>(
  library: object,
  { play, steps, checks = {}, customChecks }: Interaction<Props>,
): (context: StoryContext) => Promise<void> {
  return async ({ canvasElement: container, args, step }) => {
    if (play ?? steps) (library as TestingLibrary).configure({ defaultIgnore: IGNORED });
    if (steps) await stepInBrowser(steps, { library: library as TestingLibrary, container });
    if (play) {
      await playInBrowser(play, {
        library: library as TestingLibrary,
        container,
        props: args as Props,
      });
    }
    for (const [name, argument] of Object.entries(checks)) {
      await step(name, () =>
        runCheck(name, argument, { container, props: { ...(args as object) }, customChecks }),
      );
    }
  };
}
