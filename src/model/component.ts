import { answerOf, DATA, type DataSource, isDataName } from './data.ts';
import { SnappifyError } from './errors.ts';
import type { Hints } from './hint.ts';
import type { Definitions, ObjectShape } from './shape.ts';
import type { Switch } from './switches.ts';
import { type Call, callOf, keyOf, type Props, type Reference } from './value.ts';

/** Something that a component needs around it: a provider, a parent or a host element. */
export interface Need {
  /** Names the need in the case file. */
  id: string;
  type: string | Reference;
  /** Props whose values are known. */
  props: Props;
  /** Props whose values are generated. */
  generated?: ObjectShape;
  /** A hook call whose result is spread over the props. */
  hook?: Call;
  /** Names of the contexts that it supplies. */
  provides: string[];
  /** Not used unless tuning finds that it helps. */
  spare?: true;
  /** A spare that the app's own providers make needless. A kept case without those does get it. */
  isFallback?: true;
  /** The component renders without it, so kept cases do not gain it. */
  isOptional?: true;
  /** Those of `props` that kept cases do not gain. */
  optionalProps?: string[];
  /** Cases lay state over its value, which would hide its absence, so tuning keeps it. */
  isOverlaid?: true;
  /** It draws something of its own, such as a style tag or a toaster. */
  drawsMarkup?: true;
  /** Kept cases take over today's values of `props`, as a route's pattern must be. */
  followsSource?: true;
}

export interface Component {
  /** The title of its tests: `Button`, or `Card.Header` for a static member. */
  name: string;
  reference: Reference;
  line: number;
  /** One shape, or one for each member when the props are a union. */
  variants: ObjectShape[];
  /** Its props depend on type parameters or on an overload, so no one type names each. */
  isGeneric?: true;
  definitions: Definitions;
  hints: Hints;
  /** The props that its code never so much as names. */
  unread?: string[];
  /** Outermost first. */
  needs: Need[];
  data?: DataSource[];
  /** The server actions that it, or anything that it draws, may call. Steps record them, and never run them. */
  actions?: DataSource[];
  /** What its renders asked for. No type stands behind these, so their values are kept as they are. */
  learned?: DataSource[];
  /** The answers that the user's config gives it, by name. */
  supplied?: Props;
  /** What `render` should do for it. */
  switches?: Switch[];
  /** Those of them without which it was drawn wrongly, so kept cases gain them too. */
  mendingSwitches?: Switch[];
  /** It draws something that is known to be huge, such as a calendar. */
  isHuge?: true;
  /** It draws with React Native, so values hold no host tags. */
  native?: true;
  /** What the user should know, such as a prop whose type did not resolve. */
  notices: string[];
}

/** A component's key in its case file: `default`, `Button`, `Card.Header`. */
export const exportKeyOf = ({ reference }: Pick<Component, 'reference'>): string =>
  [reference.name, ...(reference.members ?? [])].join('.');

/** How a test of a file must be written for the project's compiler to accept it. */
export interface Dialect {
  typescript: boolean;
  /** Classic JSX needs `React` in scope. */
  jsx: 'classic' | 'automatic';
  /** Whether `import React from 'react'` is allowed. */
  defaultImports: boolean;
  /** What relative imports end in: nothing, the emitted `.js`, or the source's own extension. */
  extensions: 'none' | 'emitted' | 'source';
}

export interface FileAnalysis {
  /** From the project root, with forward slashes. */
  file: string;
  components: Component[];
  /** Exports that look like components but get no test here. */
  leftOut: { name: string; reason: string }[];
  /** Why the file could not be read; it then has no components. */
  error?: { line?: number; message: string };
  dialect: Dialect;
}

/** Throws for a file that did not parse. */
export function parsed(analysis: FileAnalysis): FileAnalysis {
  const { file, error } = analysis;
  if (!error) return analysis;
  throw new SnappifyError({
    file,
    line: error.line,
    cause: error.message,
    remedy: 'Mend the syntax, then run again.',
  });
}

const plainName = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** The component that a file is named after, or else its default export, or else its first. */
export const mainComponentOf = (stem: string, components: Component[]): Component | undefined =>
  components.find(({ name }) => plainName(name) === plainName(stem)) ??
  components.find(({ reference }) => reference.name === 'default' && !reference.members) ??
  components[0];

/** The need that a surrounding meets: by its id, or else as the same element under another. */
export const needOf = (
  { needs }: Component,
  { id, type }: Pick<Need, 'id' | 'type'>,
): Need | undefined =>
  needs.find((need) => need.id === id) ??
  needs.find((need) => id.includes('#') && keyOf(need.type) === keyOf(type));

export function sourceNamed(
  { data = [], actions = [], learned = [], supplied = {} }: Component,
  field: string,
): DataSource | undefined {
  const given = Object.keys(supplied).map((name) => ({
    name,
    answer: callOf(answerOf('given')),
    states: [],
  }));
  return [...given, ...data, ...actions, ...learned].find(({ name }) => DATA + name === field);
}

/** The component as a case that supplies no data sees it. */
export const withPropsOnly = (component: Component): Component =>
  component.data
    ? {
        ...component,
        data: undefined,
        variants: component.variants.map((variant) => ({
          ...variant,
          fields: variant.fields.filter(({ name }) => !isDataName(name)),
        })),
      }
    : component;
