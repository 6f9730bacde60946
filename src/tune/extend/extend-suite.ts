import { distinctCases } from '../../fixtures/cases/case-of.ts';
import { chooseCases } from '../../fixtures/cases/choose-cases.ts';
import { keepCases } from '../../fixtures/cases/keep-cases.ts';
import { withLearned, withSupplied } from '../../fixtures/cases/with-learned.ts';
import type { Collected, CollectedSuite } from '../../generate/collect.ts';
import type { Case, KeptCases } from '../../model/case.ts';
import { exportKeyOf } from '../../model/component.ts';
import { DATA } from '../../model/data.ts';
import type { Supply } from '../../model/learned.ts';
import { isNew } from '../../model/support/is-new.ts';
import { keyOf } from '../../model/value.ts';
import { hitOf, type Mark, markIdOf, type Outcome } from '../messages.ts';
import { branchesAt, missedLinesOf } from '../search/findings.ts';
import { isLineOf, type Tuner, tuneSuite } from '../tune-suite.ts';
import { hasLostTarget, withRenamedTargets } from './renamed-target.ts';

/** One edit may add this many cases and interactions, past the cap if need be. */
const MAX_GAINED = { cases: 3, interactions: 2 };

/** The supplies of both, and whether a fresh case can stand beside the kept ones. */
function joined(
  kept: KeptCases,
  fresh: KeptCases,
): { supplies: Supply[]; fits: (entry: Case) => boolean } {
  const own = kept.supplies ?? [];
  const others = (fresh.supplies ?? []).filter(
    ({ name }) => !own.some((each) => each.name === name),
  );
  const clashes = (fresh.supplies ?? []).filter(({ name, answer }) =>
    own.some((each) => each.name === name && keyOf(each.answer) !== keyOf(answer)),
  );
  return {
    supplies: [...own, ...others],
    fits: ({ props }) => !clashes.some(({ name }) => Object.hasOwn(props, DATA + name)),
  };
}

/**
 * The kept cases of an edited component, with more for the code that none of them reaches. Those that
 * it has stay, so that their snapshots judge the edit. `stored` is the text of those snapshots.
 */
export async function extendSuite(
  tuner: Tuner,
  collected: Collected,
  suite: CollectedSuite,
  stored: string,
): Promise<KeptCases> {
  const source = collected.analysis.file;
  const marks = tuner.runner.marked.get(source)?.marks ?? [];
  const render = tuner.runner.rendersOf(source, suite);
  const reached = new Set<number>();
  const replay = async (
    entries: Case[],
    isInteraction?: true,
  ): Promise<{ entry: Case; outcome: Outcome }[]> => {
    const replayed = [];
    for (const old of entries) {
      const entry = await withRenamedTargets(old, stored, render);
      const outcome = await render({ ...entry, isInteraction });
      for (const hit of outcome.hits) reached.add(hit);
      // Its snapshot then has no test, which the review shows as a lost guard.
      if (!hasLostTarget(outcome)) replayed.push({ entry, outcome });
    }
    return replayed;
  };
  const [cases, interactions] = [
    await replay(suite.kept.cases),
    await replay(suite.kept.interactions ?? [], true),
  ];
  const kept = {
    ...suite.kept,
    cases: cases.map(({ entry }) => entry),
    interactions: interactions.map(({ entry }) => entry),
  };
  const isMissed = (mark: Mark, id: number): boolean => {
    const { taken, total } = branchesAt(mark, id, reached);
    return total > 0
      ? taken < total
      : mark.kind !== 'value' && !reached.has(hitOf(id, true)) && !reached.has(hitOf(id, false));
  };
  if (!marks.some((mark, id) => isLineOf(suite, collected, mark.line) && isMissed(mark, id)))
    return kept;

  const analyzed = collected.analysis.components.find(
    (each) => exportKeyOf(each) === exportKeyOf(suite.component),
  )!;
  const component = withSupplied(analyzed, suite.layers);
  const { kept: fresh } = await tuneSuite(tuner, collected, {
    ...suite,
    component,
    kept: chooseCases(analyzed, suite.settings),
  });
  if (!fresh) return kept;
  // It now needs something that no kept case has, such as a provider.
  if (cases.every(({ outcome }) => outcome.error !== undefined)) return fresh;

  const { supplies, fits } = joined(kept, fresh);
  const drawFresh = tuner.runner.rendersOf(source, {
    ...suite,
    component: withLearned(component, { ...fresh, supplies, tuning: kept.tuning }),
  });
  const gains = async (entries: Case[], most: number): Promise<Case[]> => {
    const gained: Case[] = [];
    for (const entry of entries.filter(fits)) {
      if (gained.length === most) break;
      const { error, hits } = await drawFresh(entry);
      if (
        error === undefined &&
        hits.filter((hit) => marks[markIdOf(hit)]!.kind !== 'value' && isNew(reached, hit)).length >
          0
      )
        gained.push(entry);
    }
    return gained;
  };
  const more = {
    cases: await gains(fresh.cases, MAX_GAINED.cases),
    interactions: await gains(fresh.interactions ?? [], MAX_GAINED.interactions),
  };
  const all = [...kept.cases, ...kept.interactions, ...more.cases, ...more.interactions];
  if (more.cases.length + more.interactions.length === 0) return kept;
  const used = supplies.filter(({ name }) =>
    all.some(({ props }) => Object.hasOwn(props, DATA + name)),
  );
  const borrowed = [...new Set([...(kept.borrowed ?? []), ...(fresh.borrowed ?? [])])];
  return keepCases(analyzed, {
    ...kept,
    cases: distinctCases([...kept.cases, ...more.cases]),
    interactions: distinctCases([...kept.interactions, ...more.interactions]),
    supplies: used.length > 0 ? used : undefined,
    borrowed: borrowed.length > 0 ? borrowed : undefined,
    tuning: {
      ...kept.tuning!,
      missedLines: missedLinesOf(marks, reached).filter((line) => isLineOf(suite, collected, line)),
      content: fresh.tuning!.content,
    },
  });
}
