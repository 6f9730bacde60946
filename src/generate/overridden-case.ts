import { applyOverrides } from '../fixtures/overrides/apply-overrides.ts';
import type { Case } from '../model/case.ts';
import type { CollectedSuite } from './collect.ts';

/** One case as it is drawn: with its answers, and with the user's overrides laid over it. */
export const overriddenCase = ({ component, layers }: CollectedSuite, entry: Case): Case =>
  applyOverrides(
    component,
    [entry],
    layers.map((layer) => ({ ...layer, cases: {} })),
  )[0]!;
