import { sourceNamed, type Component } from './component.ts';
import { DATA, replacedModulesOf, type ReplacedModule } from './data.ts';
import type { Content, Supply } from './learned.ts';
import type { UserStep } from './steps.ts';
import type { Switch } from './switches.ts';
import {
  callsHook,
  taggedWithin,
  type Call,
  type Props,
  type Reference,
  type Value,
} from './value.ts';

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
  /** What a user does before the snapshot is taken. */
  steps?: UserStep[];
  /** Its steps are many, or its page is large, so its test gets more time. */
  isSlow?: true;
  /** The title of the case from which its snapshot tells only the difference. */
  comparedWith?: string;
  /** Its snapshot holds what its steps changed, and not the whole output. Never stored. */
  isInteraction?: true;
  /** A named case's interaction. Never stored. */
  play?: Value;
  /** A named case's checks by name, each with its argument. Never stored. */
  checks?: Props;
  /** The user's own checks by name, where `checks` uses any. Never stored. */
  customChecks?: Value;
}

/** What `--tune` learned about a component. */
export interface Tuning {
  /** Ids of needs, and names of data fields, that it renders better without. */
  declined: string[];
  /** Props, as `name` or `name=value`, that must not come back as new cases. */
  rejected: string[];
  /** Source lines with a branch that no kept case reaches. */
  missedLines: number[];
  /** Props that never changed the output. */
  idleProps: string[];
  /** Absent where it was not measured. */
  content?: Content;
  /** Digests of the conditions that its cases take both ways, or that were accepted without that. */
  conditions?: string[];
}

/** What the case file holds for one component. */
export interface KeptCases {
  cases: Case[];
  /** Absent until they have been looked for. */
  interactions?: Case[];
  /** What its renders asked for, beyond the data that its source shows. */
  supplies?: Supply[];
  /** Ids of the surroundings that its source does not call for, and that its renders needed. */
  borrowed?: string[];
  /** The options of `render` that its cases are drawn with. */
  switches?: Switch[];
  /** Its output may be huge, so each case is stored as it differs from the first. */
  isHuge?: true;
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
  isHuge?: true;
}

/** The case that one names as its base, while that is there and is stored whole. */
export const namedBaseOf = (
  cases: Case[],
  { comparedWith, isInteraction }: Case,
): Case | undefined =>
  comparedWith === undefined || isInteraction
    ? undefined
    : cases.find(
        (other) =>
          other.title === comparedWith &&
          !(other.isInteraction ?? other.comparedWith ?? other.play),
      );

/** The case that a huge one is compared with: the first, where both stand in the same place. */
export function baseOfCase(
  { cases: [first], isHuge }: Pick<Suite, 'cases' | 'isHuge'>,
  entry: Case,
): Case | undefined {
  const isAlike =
    JSON.stringify([first?.surroundings, first?.steps]) ===
    JSON.stringify([entry.surroundings, entry.steps]);
  return isHuge &&
    entry !== first &&
    !entry.isInteraction &&
    isAlike &&
    entry.play === undefined &&
    !callsHook(first!.props)
    ? first
    : undefined;
}

/** The `from` of every reference in a case. */
export function modulesOf({
  props,
  surroundings,
  play,
  checks = {},
  customChecks,
}: Omit<Case, 'title'>): string[] {
  const around = surroundings.flatMap(({ type, props: own, hook }) => [
    type,
    ...Object.values(own),
    hook ?? null,
  ]);
  const values = [
    ...Object.values(props),
    ...around,
    play ?? null,
    ...Object.values(checks),
    customChecks ?? null,
  ];
  return [
    ...new Set(
      [...taggedWithin(values)].flatMap((part) => (part.kind === 'import' ? [part.from] : [])),
    ),
  ];
}

/** The ids of the surroundings that supply a case's data: outside its providers, and inside them. */
export const DATA_LAYERS = ['data', 'state'];

export const isDataLayer = ({ id }: Surrounding): boolean => DATA_LAYERS.includes(id);

/** By name, the calls of `answer` that a final case is drawn with. */
export const answersIn = ({ surroundings }: Case): [name: string, call: Call][] =>
  surroundings
    .filter(isDataLayer)
    .flatMap(
      ({ props }) => Object.entries((props.data as { entries: Props }).entries) as [string, Call][],
    );

/** The modules that the answers in these suites replace functions of. */
export const modulesReplacedIn = (suites: Suite[]): ReplacedModule[] =>
  replacedModulesOf(
    suites.flatMap(({ component, cases }) => {
      const names = new Set(cases.flatMap(answersIn).map(([name]) => name));
      return [...names].flatMap((name) => sourceNamed(component, DATA + name) ?? []);
    }),
  );
