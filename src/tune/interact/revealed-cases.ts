import type { Case } from '../../model/case.ts';
import type { UserStep } from '../../model/steps.ts';
import { isNew } from '../../model/support/is-new.ts';
import type { Renders } from '../search/trials.ts';
import { titleOfSteps } from './step-titles.ts';

const MAX_TRIES = 10;

/** Of the cases whose props change nothing at first, those whose props show once `steps` have opened the content. */
export async function revealedCases(
  plain: Case,
  hidden: Case[],
  steps: UserStep[],
  room: number,
  render: Renders,
): Promise<{ cases: Case[]; hits: number[] }> {
  const found = { cases: [] as Case[], hits: [] as number[] };
  if (room < 1 || hidden.length === 0) return found;
  const digests = new Set([(await render({ ...plain, steps })).digest]);
  for (const entry of hidden.slice(0, MAX_TRIES)) {
    const opened = { ...entry, title: `${entry.title}, after ${titleOfSteps(steps)}`, steps };
    const { error, digest: output, hits, isDated } = await render(opened);
    if (
      error !== undefined ||
      isDated ||
      !isNew(digests, output) ||
      (await render(opened)).digest !== output
    )
      continue;
    found.hits.push(...hits);
    if (found.cases.push(opened) === room) break;
  }
  return found;
}
