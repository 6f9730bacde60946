import type { Component } from '../model/component.ts';
import { isUnanswered } from '../model/data.ts';
import type { Value } from '../model/value.ts';
import type { Failure } from './search/findings.ts';

/** Words that tell of something missing around the component, which is Snappify's to supply. */
const LACKS_SURROUNDINGS =
  /provider|context|\bwithin\b|\binside\b|adapter|Target container|Not implemented|test environment/i;

const isLoose = (shape: unknown): boolean =>
  /(?<!"returns":\{)"kind":"any"/.test(JSON.stringify(shape));

/** Whether a failure is the project's own: every value in it has a type that says it is allowed. */
export function isFinding(component: Component, { example, cause }: Failure): boolean {
  const fields = component.variants.flatMap((variant) => variant.fields);
  const isVouchedFor = ([name, value]: [string, Value]): boolean => {
    const field = fields.find((each) => each.name === name);
    return isUnanswered(value) || (field !== undefined && !isLoose(field.shape));
  };
  // Nothing says that an untyped prop may be left out.
  const lacksUntyped = fields.some(
    ({ name, shape }) => shape.kind === 'any' && !Object.hasOwn(example.props, name),
  );
  return (
    !LACKS_SURROUNDINGS.test(cause) &&
    !lacksUntyped &&
    Object.entries(example.props).every(isVouchedFor)
  );
}
