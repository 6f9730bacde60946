import { distinctCases, sortedProps } from '../../fixtures/cases/case-of.ts';
import { fitProps } from '../../fixtures/cases/keep-cases.ts';
import { planOf, surroundingOf } from '../../fixtures/cases/plan.ts';
import type { Case } from '../../model/case.ts';
import type { Component } from '../../model/component.ts';
import { hasData, isUnanswered } from '../../model/data.ts';
import { isTagged, keyOf, type Props, type Value } from '../../model/value.ts';
import type { Renders } from '../search/trials.ts';
import { parentsOf } from './parts.ts';

const CONTENT = /^(children|content|menu|title|label|description|items|options)$/;

const callbacksIn = (props: Props): Props =>
  Object.fromEntries(
    Object.entries(props).filter(
      ([name, value]) =>
        /^(on|set|handle)[A-Z]|^toggle$/.test(name) && isTagged(value) && value.kind === 'function',
    ),
  );

/**
 * The cases that draw with their data, each with all its callbacks, so that each call shows. The first
 * also comes without, since a callback may take the place of the component's own handler.
 */
export function startsOf(component: Component, cases: Case[]): Case[] {
  const plans = planOf(component);
  const startOf = (entry: Case, hasCallbacks: boolean): Case => {
    const { variant } = fitProps(component, entry.props);
    const { all } = plans.find(({ types }) => types.variant === variant)!;
    return {
      title: '',
      surroundings: entry.surroundings,
      props: sortedProps({ ...(hasCallbacks && callbacksIn(all)), ...entry.props }),
    };
  };
  const ready = cases.filter(
    (entry) => !entry.steps && !Object.values(entry.props).some(isUnanswered),
  );
  const [first, ...others] = ready.some(hasData) ? ready.filter(hasData) : ready;
  if (!first) return [];
  // Props that show only after a step are in no kept case, unless beside a flag such as `disabled`.
  const content = Object.entries(plans[0]!.all).filter(([name]) => CONTENT.test(name));
  const filled = { ...first, props: { ...Object.fromEntries(content), ...first.props } };
  const isSameForm = fitProps(component, first.props).variant === plans[0]!.types.variant;
  // A part may draw without its parent, and yet need that for what it does.
  const parent = parentsOf(component).find(({ spare }) => spare);
  const inside =
    parent && !first.surroundings.some(({ id }) => id === parent.id)
      ? [{ ...filled, surroundings: [...first.surroundings, surroundingOf(component, parent)] }]
      : [];
  return distinctCases([
    ...(isSameForm ? [...inside, filled].map((entry) => startOf(entry, true)) : []),
    startOf(first, true),
    ...others.map((entry) => startOf(entry, true)),
    startOf(first, false),
  ]);
}

/** The cases with `parts` as their children, if those fit the type and the first of them draws. */
export async function withParts(
  component: Component,
  cases: Case[],
  parts: Value[],
  render: Renders,
): Promise<Case[]> {
  const filled = cases.map((entry) => ({
    ...entry,
    props: sortedProps({ ...entry.props, children: parts }),
  }));
  const [first] = startsOf(component, filled);
  if (parts.length === 0 || !first) return cases;
  const fits = ({ props }: Case): boolean =>
    keyOf(fitProps(component, props).props.children) === keyOf(parts);
  return fits(first) && (await render(first)).error === undefined ? filled.filter(fits) : cases;
}
