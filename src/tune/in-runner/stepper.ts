import type { StepsContext } from '../../model/interaction.ts';
import type { Locator, UserStep } from '../../model/steps.ts';
import type { MountedTree } from '../../runtime/render/mounted-tree.ts';
import type { Journal } from '../../runtime/steps/journal.ts';
import { performStep } from '../../runtime/steps/perform.ts';
import type { Move } from '../messages.ts';
import { locatorOf } from './locator-of.ts';

/** A step before its element has a locator, which is slow to work out. */
export type Planned = {
  element?: HTMLElement;
  step: Omit<UserStep, 'target'> & Record<string, unknown>;
};

/** A page of this many elements doubles the work of a step, and so does typing this many keys. */
const DOUBLES = { elements: 50, keys: 4 };

export function workOf(step?: UserStep): number {
  const elements = typeof document === 'object' ? document.body.querySelectorAll('*').length : 0;
  const keys = step?.action === 'type' ? step.text.length : 0;
  return (1 + elements / DOUBLES.elements) * (1 + keys / DOUBLES.keys);
}

/** Takes the steps of one move, and writes each down before it may throw or hang. */
export class Stepper {
  constructor(
    private readonly context: StepsContext,
    readonly page: { journal: Journal; mounted: MountedTree },
    private readonly move: Move,
    private readonly beforeStep: () => void,
  ) {}

  locate(element: HTMLElement): Locator {
    return locatorOf(this.context, element);
  }

  /** Gives the steps that were taken, which end where an element is gone. */
  async take(...planned: Planned[]): Promise<UserStep[]> {
    const from = this.move.steps.length;
    for (const { element, step: plan } of planned) {
      if ((element && !element.isConnected) || this.page.mounted.failure) break;
      const step = {
        ...plan,
        ...(element && !plan.target && { target: this.locate(element) }),
      } as UserStep;
      this.move.steps.push(step);
      this.move.work += workOf(step);
      this.beforeStep();
      await performStep(this.context, step, element);
    }
    return this.move.steps.slice(from);
  }

  /** How many things the component did in the last step. */
  get did(): number {
    return this.page.mounted.snapshots.at(-1)?.did?.length ?? 0;
  }
}

/** Takes the steps of a move. It may give other steps to be kept in their place. */
export type Run = (stepper: Stepper) => Promise<Pick<Move, 'steps' | 'sent'> | undefined>;

export const taking =
  (...planned: Planned[]): Run =>
  (stepper) =>
    stepper.take(...planned).then(() => undefined);
