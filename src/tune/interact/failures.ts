import { gistOf, type FailedCase } from '../search/findings.ts';
import type { Renders } from '../search/trials.ts';
import { leadingTo, stepsIn, type Walked } from './walks.ts';

const MAX_SHRUNK = 3;

/** The fewest moves that still throw. An answer of ours that says nothing is no fault of the component's. */
export async function failuresIn({ crashes }: Walked, render: Renders): Promise<FailedCase[]> {
  const failures = new Map<string, FailedCase>();
  for (const { path, cause, isFatal, thrownAt } of crashes) {
    const { start, moves } = path;
    const last = moves.at(-1)!;
    if (isFatal) {
      // Each try to shrink it would hang again.
      const steps = stepsIn([...leadingTo(moves.slice(0, -1), last.key), last]);
      const place =
        last.line === undefined ? '' : `, after the handler at line ${last.line} is called`;
      failures.set(last.key, {
        example: { ...start, steps },
        cause: cause.replace('the render', 'the last step') + place,
      });
      continue;
    }
    // Two loops differ only in their lines.
    const name = gistOf(cause) + (/\bline \d+|:\d+\b/.exec(cause)?.[0] ?? '');
    if (last.key.startsWith('succeed') || failures.has(name)) continue;
    const shorter =
      failures.size < MAX_SHRUNK ? [1, 2].filter((count) => count < moves.length) : [];
    let steps = stepsIn(moves);
    for (const count of shorter) {
      const own = stepsIn(moves.slice(-count));
      if (gistOf((await render({ ...start, steps: own })).error ?? '') !== gistOf(cause)) continue;
      steps = own;
      break;
    }
    failures.set(name, { example: { ...start, steps }, cause, thrownAt });
  }
  return [...failures.values()];
}
