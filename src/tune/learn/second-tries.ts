import { chooseCases } from '../../fixtures/cases/choose-cases.ts';
import { splitLearned, withLearned } from '../../fixtures/cases/with-learned.ts';
import type { CollectedSuite } from '../../generate/collect.ts';
import type { Case, Suite } from '../../model/case.ts';
import { DATA, isUnanswered } from '../../model/data.ts';
import type { FailedCase } from '../search/findings.ts';
import type { Tuned } from '../search/tune-cases.ts';

/**
 * A case that failed on the way to the real content, or because a value was of the wrong kind. Failing
 * that, a step that no interaction got past, since what it brings up lacks something.
 */
export function retryOf({ kept, failures }: Tuned): Case | undefined {
  if (!kept) return undefined;
  const isPartly = kept.tuning?.content?.line !== undefined;
  const open = failures.filter(({ isFinal }) => !isFinal);
  const taken = kept.interactions?.flatMap(({ steps = [] }) =>
    steps.map((step) => JSON.stringify(step)),
  );
  const failure =
    open.find(
      ({ example, cause }) =>
        !example.steps && (isPartly || /is not (a function|iterable)/.test(cause)),
    ) ??
    open.find(
      ({ example: { steps = [] }, cause }) =>
        steps.length === 1 &&
        !taken?.includes(JSON.stringify(steps[0])) &&
        !cause.includes('never ends'),
    );
  if (!failure) return undefined;
  const { title, props, surroundings, steps } = failure.example;
  const typed = splitLearned({ learned: kept.supplies }, props)[0];
  return { title, props: typed, surroundings, ...(steps && { steps }) };
}

/**
 * The suite without the answers that were guessed for its requests, where those led to failures or to
 * no content. A guess answers above the network, and so hides each request's own address.
 */
export function withoutGuessedRequests(
  suite: CollectedSuite,
  { kept, failures }: Tuned,
): CollectedSuite | undefined {
  const declined = (suite.component.data ?? []).flatMap(({ name, isState }) =>
    isState ? [] : DATA + name,
  );
  const isMisfit = ({ example, cause }: FailedCase): boolean =>
    !example.steps &&
    /is not (a function|iterable)|Cannot (read|destructure)/.test(cause) &&
    !Object.values(example.props).some(isUnanswered);
  const isLacking = !kept || kept.tuning?.content?.line !== undefined;
  if (declined.length === 0 || !(isLacking || failures.some(isMisfit))) return undefined;
  const component = withLearned(suite.component, { tuning: { declined } });
  return { ...suite, component, kept: chooseCases(component, suite.settings) };
}

/** Notes the answers that `less` went without, so that a plain run does not bring them back. */
export function declining(tuned: Tuned, all: Suite, less: Suite): Tuned {
  const { kept } = tuned;
  const gone = (all.component.data ?? []).flatMap(({ name }) =>
    less.component.data?.some((each) => each.name === name) ? [] : DATA + name,
  );
  return kept
    ? {
        ...tuned,
        kept: {
          ...kept,
          tuning: { ...kept.tuning!, declined: [...kept.tuning!.declined, ...gone] },
        },
      }
    : tuned;
}
