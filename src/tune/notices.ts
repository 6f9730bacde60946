import { samenessNotice } from '../generate/sameness.ts';
import type { Case, KeptCases } from '../model/case.ts';
import type { Component } from '../model/component.ts';
import { count } from '../model/support/text.ts';
import { briefly, printExample } from './print-example.ts';
import { keyOfCandidate } from './search/space.ts';
import type { Tuned } from './search/tune-cases.ts';

const identityOf = (entry: Case): string => entry.title + keyOfCandidate(entry);

/** What the user should know about one component's tuning. `stored` is what it had before. */
export function noticesOf(
  component: Component,
  { kept, failures, unsteady, sameness, isDated }: Tuned,
  stored: KeptCases | undefined,
): string[] {
  const show = (example: Case): string => `\n  ${printExample(component, example)}`;
  const failed =
    kept || unsteady.length > 0
      ? 'these made-up values do not suit it, so they have no test:'
      : 'no candidate renders, so it keeps its untuned cases:';
  const wavered = kept
    ? 'the output differs between two renders, so this is left out:'
    : 'the output differs between any two renders, so its tests are untuned and will not hold:';
  const notices = [
    ...failures.map(({ example, cause }) => `${failed}${show(example)}\n  ${briefly(cause)}`),
    ...unsteady.slice(0, kept ? undefined : 1).map((example) => wavered + show(example)),
  ];
  if (!kept) return notices;

  if (sameness) notices.push(samenessNotice(sameness.kind, sameness.output));
  if (isDated)
    notices.push(
      'it shows this year. If a module takes the date as it loads, the snapshots will fail when that changes: take it in the component.',
    );
  const [first] = kept.cases as [Case];
  if (first.title.startsWith('required props, '))
    notices.push(`its required props are not enough, so "${first.title}" stands in for them.`);
  const now = new Set(kept.cases.map(identityOf));
  const replaced = stored?.cases.filter((entry) => !now.has(identityOf(entry))) ?? [];
  if (replaced.length > 0)
    notices.push(
      `tuning replaced ${count(replaced.length, 'kept case')}. Review the snapshots as you update them.`,
    );
  return notices;
}
