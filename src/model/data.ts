import { groupBy } from './support/group-by.ts';
import { importOf, isTagged, type Call, type Props, type Reference, type Value } from './value.ts';

/**
 * Data is an input like a prop, so it goes among the props, under a name with this start. The same
 * code then makes, keeps, overrides and tunes both.
 */
export const DATA = 'data:';

export const isDataName = (name: string): boolean => name.startsWith(DATA);

export const withoutData = (props: Props): Props =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !isDataName(name)));

/** The data among some props, each under its plain name. */
export const dataIn = (props: Props): Props =>
  Object.fromEntries(
    Object.entries(props).flatMap(([name, value]) =>
      isDataName(name) ? [[name.slice(DATA.length), value]] : [],
    ),
  );

export const asData = (data: Props): Props =>
  Object.fromEntries(Object.entries(data).map(([name, value]) => [DATA + name, value]));

export const hasData = ({ props }: { props: Props }): boolean =>
  Object.keys(props).some(isDataName);

export const answerOf = (kind: string): Reference => importOf('snappify', 'answer', kind);
export const LOADING = answerOf('loading');
export const FAILED = answerOf('failed');
export const SERVER_ERROR = answerOf('serverError');

/** Whether a value stands for a request that gives no data. */
export const isUnanswered = (value: Value | undefined): boolean =>
  isTagged(value) &&
  value.kind === 'import' &&
  value.from === 'snappify' &&
  value.name === 'answer';

/** A module whose functions a test must be able to replace. */
export interface ReplacedModule {
  /** As `./path/from/the/root.ts`. */
  from: string;
  /** The functions that cases answer. */
  names: string[];
  /** Set where it cannot load in a test: all that it exports, and the dotted paths of the methods that cases answer. */
  standIns?: string[];
}

/** Somewhere that a component gets data or state from. */
export interface DataSource {
  /** Its field among the props has this name, after `DATA`. */
  name: string;
  /** The call of `answer` that supplies it, but for the last argument, which is the value. */
  answer: Call;
  /** What gives its type in a test: a function, store or hook, or with `isType` a type itself. */
  type?: { of: Reference; isType?: true; isList?: true };
  /** It is state that the component finds there, and nothing is requested. */
  isState?: true;
  /** It is supplied inside the providers. */
  isInner?: true;
  /** Only something that the component draws reads it, so no planned case varies it. */
  isIndirect?: true;
  /** `LOADING` and `FAILED`, where the component draws something of its own for them. */
  states: Value[];
  module?: ReplacedModule;
}

/** The modules of these sources, each once. */
export function replacedModulesOf(sources: Pick<DataSource, 'module'>[]): ReplacedModule[] {
  const modules = sources.flatMap(({ module }) => module ?? []);
  return groupBy(modules, ({ from }) => from).map((same) => ({
    ...same[0]!,
    names: [...new Set(same.flatMap(({ names }) => names))],
    ...(same[0]!.standIns && { standIns: [...new Set(same.flatMap(({ standIns }) => standIns!))] }),
  }));
}
