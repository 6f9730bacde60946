import type { ReactElement } from 'react';
import { SnappifyError } from '../../model/errors.ts';
import { runCheck } from '../checks/run-check.ts';
import type { RenderOptions } from '../render.ts';
import type { Stage } from '../render/stage.ts';
import { drive } from './drive.ts';
import { playInTest } from './in-test.ts';
import { loadLibrary } from './load-library.ts';
import { withRecorders } from './recorders.ts';
import { withoutHooks } from './without-hooks.ts';

type Script = (stage: Stage) => Promise<void>;

export const plainScript =
  (element: ReactElement): Script =>
  async (stage) => {
    await stage.show(element);
    stage.shoot();
  };

export function containerOf({ container }: Stage): HTMLElement {
  if (container) return container;
  throw new SnappifyError({
    cause: 'Play functions, checks and stories need a DOM, which the test renderer does not have.',
    remedy: "Run the test in the jsdom environment, with renderer: 'dom'.",
  });
}

/** Mounts, plays, takes the last snapshot, and checks what it shows. */
export async function interactiveScript(
  element: ReactElement,
  { component, play, checks = {}, customChecks }: RenderOptions,
): Promise<Script> {
  const library = play && (await withoutHooks(loadLibrary));
  return async (stage) => {
    const container = containerOf(stage);
    const { tree, props } = withRecorders(element, component);
    await stage.show(tree);
    if (play && library && !stage.failure)
      await playInTest(play, { library, stage, container, props });
    stage.shoot();
    for (const [name, argument] of stage.failure ? [] : Object.entries(checks)) {
      await drive(stage, () => runCheck(name, argument, { container, props, customChecks }));
    }
  };
}
