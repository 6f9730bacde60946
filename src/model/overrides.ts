import type { Props, Reference, Value } from './value.ts';

export interface NamedCase {
  props: Props;
  /** Those of `props` whose value is known, which may pick a member of a union of props. */
  literals: Props;
  play?: Value;
  checks?: Props;
}

/**
 * The overrides of one level: a call, a component's entry, `configure()` or the config file. Each
 * value is a reference to where the user wrote it.
 */
export interface Layer {
  props: Props;
  /** What is known of `props`, to tell whether one suits a prop: a literal, or an empty list or object. */
  literals: Props;
  fixtures: Props;
  /** It speaks of one component, so its props go into every case. */
  isOwn: boolean;
  /** Its props leave the members of other props alone. */
  isShallow?: true;
  cases: Record<string, NamedCase>;
  wrapper?: { type: Reference; provides: string[] };
  /** The user's own answers, by name. */
  supply?: Props;
  /** The user's own checks. */
  checks?: Reference;
  checkNames: string[];
  /** Text is the reason. */
  skip?: boolean | string;
  maxCases?: number;
  seed?: number;
}

const withoutExtension = (name: string): string =>
  name.replace(/^\.\//, '').replace(/\.[cm]?[jt]sx?#/, '#');

/** Whether a config key, `Name` or `path#Name`, picks `qualifiedName`. */
export const picks = (key: string, qualifiedName: string): boolean =>
  key.includes('#')
    ? withoutExtension(key) === withoutExtension(qualifiedName)
    : key === qualifiedName.slice(qualifiedName.lastIndexOf('#') + 1);

export const nearest = <Key extends keyof Layer>(
  layers: Layer[],
  key: Key,
): Layer[Key] | undefined => layers.find((layer) => layer[key] !== undefined)?.[key];
