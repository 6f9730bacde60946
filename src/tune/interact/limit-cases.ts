import type { Case } from '../../model/case.ts';
import type { UserStep } from '../../model/steps.ts';
import { leadingTo, stepsIn, workIn, type Path } from './walks.ts';

const TITLE = 'send the form on each side of its limits';

/**
 * Interactions that try the limits of the form that a path's last move sends. A form may be gone
 * once it is sent, so those with fewer rounds follow.
 */
export function limitCases({ start, moves }: Path): { entry: Case; work: number }[] {
  const { key, steps, sent } = moves.at(-1)!;
  const { rounds, isWaiting } = sent!;
  const filled = [...stepsIn(leadingTo(moves.slice(0, -1), key)), ...steps.slice(0, -1)];
  // After a failure a form keeps its values, and can be sent again.
  const failing: UserStep[] = [{ action: 'respond', status: 500 }];
  const [last, earlier] = [rounds.at(-1)!, rounds.slice(0, -1).flat()];
  const endings = [
    ...(isWaiting && rounds.length > 2 ? [[...earlier, ...failing, ...last]] : []),
    rounds.flat(),
    ...(earlier.length > 0 ? [earlier] : []),
  ];
  return endings.map((ending) => ({
    entry: { ...start, title: TITLE, steps: [...filled, ...ending] },
    work: workIn(moves) * (1 + rounds.length),
  }));
}
