import type { JSXElementConstructor } from 'react';
import type { GivenProps } from '../../config/types.ts';
import type { PropsOf } from '../../model/prop-of.ts';
import { makeFixture } from './make-fixture.ts';
import { positionOfCall } from './position.ts';

/** Valid props for a hand-written test: the required ones, with the config applied, and `overrides` on top. */
export function fixture<Subject extends JSXElementConstructor<never>>(
  component: Subject,
  overrides?: GivenProps<PropsOf<Subject>>,
): PropsOf<Subject> {
  return makeFixture(positionOfCall(fixture), component, overrides) as PropsOf<Subject>;
}
