import type { ComponentType, ReactNode } from 'react';
import type { Checks, CustomCheck, Play } from '../model/interaction.ts';
import type { VisualSettings } from '../model/visual-settings.ts';

const FACTORY = Symbol.for('snappify.factory');

/** Makes a fresh value for each case. */
export type Factory<Made> = (() => Made) & { readonly isFactory: true };

/** Marks a function as the maker of a value, rather than the value itself. */
export const factory = <const Made extends Anything>(make: () => Made): Factory<Made> =>
  Object.assign(() => make(), { isFactory: true as const, [FACTORY]: true });

export const isFactory = (value: unknown): value is Factory<unknown> =>
  typeof value === 'function' && FACTORY in value;

// Any value. Spelled out, so that `'large'` keeps its literal type and a list stays writable.
type Anything =
  | ''
  | (string & {})
  | 0
  | (number & {})
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | []
  | Anything[]
  | { [key: string]: Anything }
  // oxlint-disable-next-line no-explicit-any -- so that a callback's parameters need no types
  | ((...args: any[]) => Anything | void)
  | object;

type Untyped = Record<string, Anything>;
type Given<Props> = Props extends unknown
  ? { [Name in keyof Props]?: Props[Name] | Factory<Props[Name]> }
  : never;

/** Props by name, or by a dotted path into one. */
export type GivenProps<Props> = Given<Props> & { [path: `${string}.${string}`]: Anything };

export interface NamedCase<Props = Untyped> {
  /** Those left out are generated. */
  props?: GivenProps<Props>;
  /** What the component fetches or finds in a store, by the names that `snappify explain` lists. */
  data?: Untyped;
  /** Each is a test of its own. */
  checks?: Checks;
  /** Another name for `checks`. */
  spdt?: Checks;
  play?: Play<Untyped extends Props ? Record<string, unknown> : Props>;
}

interface Shared {
  /** Values by type name, or by the name of a PropTypes validator, at any depth. */
  fixtures?: Untyped;
  /** Providers to draw each case inside. */
  wrapper?: ComponentType<{ children: ReactNode }>;
  /** Calls of `answer` for every case, each under a name of your choice. They come before all that is generated. */
  supply?: Record<string, { value: unknown }>;
  /** @default 10 */
  maxCases?: number;
  /** Seeds the random cases when cases are first chosen. @default 1 */
  seed?: number;
  /** Your own checks, by name. */
  checks?: Record<string, CustomCheck>;
}

export interface ComponentOptions<Props = Untyped> extends Shared {
  /** Values for every case, by prop name or by a dotted path into a prop. */
  props?: GivenProps<Props>;
  /** Data for every case that has some, by its name or by a dotted path into it. */
  data?: Untyped;
  /** Cases of your own, on top of the cap. */
  cases?: Record<string, NamedCase<Props>>;
  /** Leaves the component out. Text is the reason. */
  skip?: boolean | string;
}

export interface Settings {
  /** The globs to use when the command names none. */
  include?: string[];
  ignore?: string[];
  /** @default 'tests' */
  testsRoot?: string;
  /** The folder that the tests root mirrors. @default the first folder of each source */
  sourceRoot?: string;
  /** @default '.test' */
  suffix?: string;
  /** @default the one that the project uses */
  runner?: 'jest' | 'vitest';
  /** @default 'dom' where the project has react-dom */
  renderer?: 'dom' | 'test-renderer';
  /** The DOM that the runner gives to the tests. @default what the text of its config shows */
  environment?: 'browser' | 'jsdom' | 'happy-dom';
  /** @default the nearest one to each source */
  tsconfig?: string;
  visual?: VisualSettings;
}

export interface Config extends Shared, Settings {
  /** Values by prop name, wherever a case has a prop or member of that name. */
  props?: Untyped;
  /** Components to leave out, by name or by `path#Name`, each with the reason. */
  skip?: Record<string, string>;
  /** By component name, or by `path#Name`. */
  components?: Record<string, ComponentOptions>;
}

/** Gives the config file its types. Written tests see each value with the type that it has here. */
export const defineConfig = <Exact extends Config>(
  config: Exact & Record<Exclude<keyof Exact, keyof Config>, never>,
): Exact => config;
