import type { UserStep } from '../../model/steps.ts';
import type { Outcome } from '../messages.ts';
import type { Renders } from '../search/trials.ts';
import { stepsIn, type Path } from './walks.ts';

/** The code that ran and the markup that it drew. The words of an error differ with its cause. */
const courseOf = ({ hits, traits }: Outcome): string =>
  JSON.stringify([
    hits.toSorted((a, b) => a - b),
    traits.filter((trait) => !trait.startsWith('text ')).toSorted(),
  ]);

/**
 * The replies of 200 that the component took for a success. A client may refuse a reply that does
 * not fit it, and the component then takes the same course as after a 500, or shows an error.
 */
export async function succeededIn(
  { start, moves }: Path,
  whole: Outcome,
  render: Renders,
): Promise<Set<UserStep>> {
  const succeeded = new Set<UserStep>();
  for (const [at, move] of moves.entries()) {
    if (!move.key.startsWith('succeed') || move.showsError) continue;
    const after = (last: UserStep[]): Promise<Outcome> =>
      render({ ...start, steps: [...stepsIn(moves.slice(0, at)), ...last], isInteraction: true });
    const good = at === moves.length - 1 ? whole : await after(move.steps);
    const bad = await after([{ action: 'respond', status: 500 }]);
    if (bad.error !== undefined || courseOf(good) !== courseOf(bad)) succeeded.add(move.steps[0]!);
  }
  return succeeded;
}
