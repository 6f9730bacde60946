import type { Component } from './component.ts';
import type { Switch } from './switches.ts';
import type { Call, Props, Reference, Value } from './value.ts';

/** An element that a case is drawn inside. */
export interface Surrounding {
  /** The `Need` that it meets, or `wrapper` for the user's own. */
  id: string;
  type: string | Reference;
  props: Props;
  /** A hook call whose result is spread over the props. */
  hook?: Call;
}

export interface Case {
  title: string;
  props: Props;
  /** Outermost first. */
  surroundings: Surrounding[];
  /** A named case's interaction. Never stored. */
  play?: Value;
  /** A named case's checks by name, each with its argument. Never stored. */
  checks?: Props;
  /** The user's own checks by name, where `checks` uses any. Never stored. */
  customChecks?: Value;
}

/** What `--tune` learned about a component. */
export interface Tuning {
  /** Ids of needs that it renders better without. */
  declined: string[];
  /** Props, as `name` or `name=value`, that must not come back as new cases. */
  rejected: string[];
  /** Source lines with a branch that no kept case reaches. */
  missedLines: number[];
  /** Props that never changed the output. */
  idleProps: string[];
}

/** What the case file holds for one component. */
export interface KeptCases {
  cases: Case[];
  /** The options of `render` that its cases are drawn with. */
  switches?: Switch[];
  /** The cap that the cases were chosen under, where it is not the default. */
  maxCases?: number;
  /** States that were on offer but did not fit under the cap, so that they are not taken as new. */
  passedOver?: string[];
  tuning?: Tuning;
}

/** The content of one case file, by `exportKeyOf`. */
export type CaseFile = Record<string, KeptCases>;

/** A component with its final cases, overrides included: what every emitter starts from. */
export interface Suite {
  component: Component;
  cases: Case[];
  switches?: Switch[];
}
