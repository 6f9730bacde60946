import type { Case } from '../../model/case.ts';
import { type Component, sourceNamed } from '../../model/component.ts';
import { isDataName, isUnanswered } from '../../model/data.ts';
import { keyOf, propAt, type Value } from '../../model/value.ts';
import type { FailedCase } from '../search/findings.ts';
import type { Callers } from './callers.ts';

const isLoose = (shape: unknown): boolean =>
  /(?<!"returns":\{)"kind":"any"/.test(JSON.stringify(shape));

/** What a reply holds after a step is made up, and a simulated page lacks many methods. */
const restsOnPretence = ({ example: { steps = [] }, cause }: FailedCase): boolean =>
  steps.some(({ action }) => /^(succeed|fail|respond|fire|drop)$/.test(action)) ||
  cause.includes('is not a function');

/**
 * Whether a failure is the project's own: its code threw, every value has a type that allows it, and
 * what sets the example apart from the `usual` case is something that its callers may really do.
 */
export function isOwnCrash(
  component: Component,
  failure: FailedCase,
  usual: Case,
  callersOf: () => Callers,
): boolean {
  const { example, thrownAt } = failure;
  const fields = component.variants.flatMap((variant) => variant.fields);
  const isVouchedFor = ([name, value]: [string, Value]): boolean => {
    const field = fields.find((each) => each.name === name);
    return isUnanswered(value) || (field !== undefined && !isLoose(field.shape));
  };
  // Nothing says that an untyped prop may be left out.
  const lacksUntyped = fields.some(
    ({ name, shape }) => shape.kind === 'any' && !Object.hasOwn(example.props, name),
  );
  const isPlausible = (name: string): boolean => {
    const value = propAt(example.props, name);
    // A route's guard, or the like, often keeps a component from ever meeting a state.
    if (isDataName(name)) return value !== undefined && !sourceNamed(component, name)?.isState;
    const { always, fixed } = callersOf();
    return !fixed.has(name) && (value !== undefined || !always.has(name));
  };
  const unusual = Object.keys({ ...usual.props, ...example.props }).filter(
    (name) => keyOf(propAt(usual.props, name)) !== keyOf(propAt(example.props, name)),
  );
  return (
    thrownAt !== undefined &&
    !restsOnPretence(failure) &&
    !lacksUntyped &&
    JSON.stringify(example.surroundings) === JSON.stringify(usual.surroundings) &&
    Object.entries(example.props).every(isVouchedFor) &&
    unusual.every(isPlausible)
  );
}
