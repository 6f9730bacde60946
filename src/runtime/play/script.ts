import type { ReactElement } from 'react';
import { SnappifyError } from '../../model/errors.ts';
import { runCheck } from '../checks/run-check.ts';
import type { RenderOptions } from '../render.ts';
import type { MountedTree } from '../render/mounted-tree.ts';
import { drive } from './drive.ts';
import { playInTest } from './in-test.ts';
import { loadLibrary } from './load-library.ts';
import { withRecorders } from './recorders.ts';
import { withoutHooks } from './without-hooks.ts';

type Script = (mounted: MountedTree) => Promise<void>;

export const plainScript =
  (element: ReactElement): Script =>
  async (mounted) => {
    await mounted.show(element);
    mounted.takeSnapshot();
  };

export function containerOf({ container }: MountedTree): HTMLElement {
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
  return async (mounted) => {
    const container = containerOf(mounted);
    const { tree, props } = withRecorders(element, component);
    await mounted.show(tree);
    if (play && library && !mounted.failure)
      await playInTest(play, { library, mounted, container, props });
    mounted.takeSnapshot();
    for (const [name, argument] of mounted.failure ? [] : Object.entries(checks)) {
      await drive(mounted, () => runCheck(name, argument, { container, props, customChecks }));
    }
  };
}
