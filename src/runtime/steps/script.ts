import type { ReactElement } from 'react';
import { firstLineOf, messageOf, SnappifyError } from '../../model/errors.ts';
import type { Play, StepsContext } from '../../model/interaction.ts';
import { outlineAfterStep } from '../changes/outline.ts';
import { printChanges } from '../changes/print-changes.ts';
import { playInTest } from '../play/in-test.ts';
import { loadLibrary } from '../play/load-library.ts';
import { withoutHooks } from '../play/without-hooks.ts';
import { hasDocument } from '../render/host.ts';
import { createNumbering } from '../render/ids/renumber.ts';
import { MountedTree, type Snapshot } from '../render/mounted-tree.ts';
import type { RendererName } from '../render/renderer.ts';
import { withJournal } from './callbacks.ts';
import { pendingOf, stepsContext } from './context.ts';
import { deviceOf } from './device.ts';
import { recordEffects } from './effects.ts';
import { watchFileReads } from './file-reads.ts';
import { guardPage, openJournal } from './guards.ts';
import { Journal } from './journal.ts';
import { watchUser } from './leave-page.ts';

export interface StepsRequest {
  element: ReactElement;
  /** The component under test. */
  subject: unknown;
  renderer?: RendererName | undefined;
  steps: (
    context: StepsContext,
    during: { journal: Journal; mounted: MountedTree },
  ) => Promise<void>;
}

/** Mounts, and takes a snapshot then and after each step. Nothing that a step does leaves the page. */
export async function stepsScript({
  element,
  subject,
  renderer,
  steps,
}: StepsRequest): Promise<(mounted: MountedTree) => Promise<void>> {
  const library =
    renderer !== 'test-renderer' && hasDocument() ? await withoutHooks(loadLibrary) : undefined;
  return async (mounted) => {
    const journal = new Journal();
    mounted.numbering = createNumbering();
    guardPage(mounted.patches, journal);
    const watchWrites = recordEffects(mounted, journal);
    await mounted.show(withJournal(element, subject, journal));
    const afterStep = (): void => mounted.takeSnapshot(undefined, journal.take());
    afterStep();
    if (mounted.failure) return;
    openJournal(journal);
    const { container } = mounted;
    if (library && container) {
      const play: Play = (context) => {
        watchWrites();
        const perform = async (work: () => void): Promise<void> => (work(), context.advance(0));
        return steps(stepsContext(context, { journal, perform }) as StepsContext, {
          journal,
          mounted,
        });
      };
      const leave = watchUser(mounted);
      const finishWork = watchFileReads(mounted);
      await playInTest(play, { library, mounted, container, props: {}, afterStep, finishWork });
      await leave();
    } else {
      const advance = (milliseconds: number): Promise<void> =>
        mounted.advance(milliseconds).then(afterStep);
      const setting = {
        journal,
        perform: (work: () => void) =>
          mounted
            .step(work)
            .then(() => mounted.settle())
            .then(afterStep),
      };
      await steps(
        {
          advance,
          pending: pendingOf(setting),
          device: deviceOf(mounted, setting),
        } as StepsContext,
        { journal, mounted },
      );
    }
    journal.isOpen = false;
    await mounted.closeOtherDialogs();
  };
}

export const NOTHING_HAPPENS = 'Nothing happens.';

/** What each step changed, and what the component did. This text is stored, so its layout cannot change. */
export function printInteraction(snapshots: Snapshot[], isFolded = false): string {
  const told = new Map<string, number>();
  const outlines = snapshots.map(({ copy }) => outlineAfterStep(copy.value));
  const sections = snapshots
    .slice(1)
    .map(({ did = [] }, index) => [
      ...did,
      ...printChanges(
        outlines[index]!,
        outlines[index + 1]!,
        isFolded ? { told, step: index + 1 } : undefined,
      ),
    ]);
  const all = sections.flatMap((lines, index) =>
    sections.length === 1
      ? lines
      : lines.length === 0
        ? []
        : [`step ${index + 1}`, ...lines.map((line) => `  ${line}`)],
  );
  return all.length > 0 ? ['', ...all, ''].join('\n') : NOTHING_HAPPENS;
}

/** Says why a step found nothing to act on. Any other error is passed on as it is. */
export function explainLostTarget(error: unknown): never {
  if (!/^(Unable to find|Found multiple)/.test(messageOf(error))) throw error;
  throw new SnappifyError(
    {
      cause: `A step cannot be taken, since its target is gone or no longer the only one: ${firstLineOf(error)}`,
      remedy: 'To find it again under its new name, run: npx --no-install snappify update',
    },
    { cause: error },
  );
}
