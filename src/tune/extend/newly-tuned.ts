import { withLearned } from '../../fixtures/cases/with-learned.ts';
import type { Collected, CollectedSuite } from '../../generate/collect.ts';
import type { KeptCases } from '../../model/case.ts';
import type { RunnerProcess } from '../probe/runner-process.ts';
import { conditionsOf, withConditions } from './conditions.ts';
import { shortened } from './shorten.ts';

/** What tuning has found for a suite, as it is kept. One that was tuned before has snapshots, and stays as it is. */
export async function newlyTuned(
  found: KeptCases,
  suite: CollectedSuite,
  collected: Collected,
  runner: RunnerProcess,
): Promise<KeptCases> {
  if (suite.kept.tuning) return found;
  const source = collected.analysis.file;
  const component = withLearned(suite.component, found);
  const kept = await shortened(
    found,
    runner.rendersOf(source, { ...suite, component, switches: found.switches }),
  );
  const marks = runner.marked.get(source)?.marks;
  return marks
    ? withConditions(
        kept,
        conditionsOf(suite, collected, marks).map(({ key }) => key),
      )
    : kept;
}
