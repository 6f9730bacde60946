import type { ReactElement } from 'react';
import type { Checks, CustomCheck, Play, Steps } from '../../model/interaction.ts';
import { runCheck } from '../../runtime/checks/run-check.ts';
import { playInBrowser, stepInBrowser } from '../../runtime/play/in-browser.ts';
import type { loadLibrary } from '../../runtime/play/load-library.ts';
import { withRecorders } from '../../runtime/play/recorders.ts';
import type { ListedCase } from '../page-api.ts';
import type { PageCase } from './mount-case.ts';

interface CaseParts {
  tree: ReactElement;
  component?: unknown;
  play?: Play;
  steps?: Steps;
  checks?: Checks;
  customChecks?: Record<string, CustomCheck>;
}

/** `library` is passed in, so that only a module with a play needs Testing Library to bundle. */
export const componentCase = (
  listed: ListedCase,
  write: () => CaseParts,
  library?: typeof loadLibrary,
): PageCase => ({
  ...listed,
  async prepare(container) {
    const { tree: written, component, play, steps, checks, customChecks } = write();
    if (steps) {
      const setting = { library: await library!(), container };
      return { tree: written, play: () => stepInBrowser(steps, setting) };
    }
    if (!play && !checks) return { tree: written };
    const { tree, props } = withRecorders(written, component);
    const context = play && { library: await library!(), container, props };
    return {
      tree,
      play: context && (() => playInBrowser(play, context)),
      checks: Object.entries(checks ?? {}).map(([title, argument]) => ({
        title,
        run: () => runCheck(title, argument, { container, props, customChecks }),
      })),
    };
  },
});
