import type { Node } from 'typescript/ast';
import type { Need } from '../../model/component.ts';
import type { Hint } from '../../model/hint.ts';
import type { Shape } from '../../model/shape.ts';
import type { Switch } from '../../model/switches.ts';
import {
  callOf,
  importOf,
  type Call,
  type Props,
  type Reference,
  type Value,
} from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import type { DataRead, ReadRequest } from '../data/data-read.ts';

/** Each is a whole name, or a pattern for a family of names. */
export type Names = (string | RegExp)[];

export const [ALL, HOOKS, COMPONENTS] = [/^/, /^use[A-Z]/, /^[A-Z]/];

/** A package or a scope, and every path into it. */
export const within = (name: string): RegExp => new RegExp(`^${name}($|/)`);

export const isAmong = (names: Names = [], name = ''): boolean =>
  names.some((entry) => (typeof entry === 'string' ? entry === name : entry.test(name)));

/** A place where a component, or what it draws or calls, uses one of a library's exports. */
export interface Use {
  name: string;
  node: Node;
  /** It is a hook that runs whenever the component does. */
  isCertain: boolean;
}

export interface ProviderRequest {
  scope: Scope;
  component: Node;
  /** The specifier that the project imports the library by. */
  from: string;
  uses: Use[];
  /** The props that the project gives to the library's provider, as far as a test can write them. */
  given: () => Props;
}

export type Wrapper = Pick<Need, 'type' | 'props'> &
  Partial<Pick<Need, 'id' | 'hook' | 'isOptional' | 'optionalProps' | 'followsSource'>>;

/** What a library's hooks and components expect around them. */
export interface LibraryProvider {
  /** Names it in case files. */
  id: string;
  /** The exports that expect it. */
  uses: Names;
  except?: Names;
  /** The exports that are it. */
  providers?: Names;
  /** It is needed only where some style reads a theme, and the project's own one is best. */
  onlyForTheme?: true;
  /** The app's own holds state that would outlive a case, so this one goes inside that. */
  isFresh?: true;
  /** The ids of other libraries' providers that it brings along. */
  holds?: string[];
  /** A package that has this as a peer uses it, even where its source does not show that. */
  forPeer?: { name: string; from: string };
  /** Two of them cannot be nested. */
  isRouter?: true;
  /** It draws something of its own, such as a style tag. */
  drawsMarkup?: true;
  /** Outermost first. */
  wrappers: (request: ProviderRequest) => Wrapper[];
}

/** What the source of a project cannot show about a package. Every part but `modules` is optional. */
export interface Library {
  /** The import specifiers that it goes by. */
  modules: Names;
  provider?: LibraryProvider;
  /** What `render` must do for a component that uses an export. */
  switches?: Partial<Record<Switch, Names>>;
  /** The exports that draw a tree too large to review. */
  huge?: Names;
  /** What one of its components does with each prop, `unless` another is given. */
  hints?: (name: string) => Record<string, Hint & { unless?: string }>;
  /** What its functions do with their arguments. */
  argumentHints?: (name: string) => Hint[];
  /** The data or state that a call of one of its hooks gives. */
  reads?: (request: ReadRequest) => DataRead | undefined;
  /** A real value of one of its types, by the type's name. */
  make?: (name: string, argument: (index: number) => Shape) => Shape | undefined;
}

export const instanceOf = (from: string, name: string, ...args: Value[]): Call => ({
  ...callOf(importOf(from, name), ...args),
  construct: true,
});

export const idle = (names: string[], returns?: Value): Props =>
  Object.fromEntries(
    names.map((name) => [name, { kind: 'function', ...(returns !== undefined && { returns }) }]),
  );

export const constant = (value: Value): Shape => ({ kind: 'constant', value });

export const usesAny = (uses: Use[], names: Names): boolean =>
  uses.some(({ name }) => isAmong(names, name));

/** What a date library makes of a `Date`. */
export const dateMadeBy = (by: Reference): Shape => ({
  kind: 'made',
  by,
  args: [{ kind: 'builtIn', name: 'Date' }],
});
