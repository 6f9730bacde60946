import { namesOf } from './component-value.ts';

/** The option names of jest-auto-snapshots. */
export interface OlderOptions {
  /** The component's folder, from the test file. */
  relativePath?: string;
  /** The extension of the component's file, which is named after the component. */
  extension?: string;
  /** Values by prop name. Unlike `props` in a call, it adds no prop to a case that lacks it. */
  fixturesByPropKey?: Record<string, unknown>;
  /** Another name for `fixtures`. */
  fixturesByPropType?: Record<string, unknown>;
}

export const OLDER_KEYS = ['relativePath', 'extension', 'fixturesByPropKey', 'fixturesByPropType'];

type Options = OlderOptions & { path?: string };

/** One object of options from any form of the call. `[A, B].forEach(snap)` passes an index, which is none. */
export function optionsOfCall(component: unknown, second: unknown, third: unknown): Options {
  const options: Options =
    [second, third].find(
      (argument) => typeof argument === 'object' && argument !== null && !Array.isArray(argument),
    ) ?? {};
  const { relativePath, extension } = options;
  const placed =
    relativePath === undefined && extension === undefined
      ? undefined
      : `${(relativePath ?? '..') || '.'}/${namesOf(component)[0]}${extension?.replace(/^\.?/, '.') ?? ''}`;
  return { ...options, path: typeof second === 'string' ? second : (options.path ?? placed) };
}

/** That package names a custom validator by its source text: `Types.user.isRequired`, `range(1, 5)`. */
const validatorName = (text: string): string =>
  /([\w$]+)(?:\(.*\))?(?:\.isRequired)?$/s.exec(text)?.[1] ?? text;

/** The older keys under today's names. */
export const asOverrides = ({
  fixturesByPropKey,
  fixturesByPropType = {},
}: OlderOptions): object => ({
  props: fixturesByPropKey,
  fixtures: Object.fromEntries(
    Object.entries(fixturesByPropType).map(([text, value]) => [validatorName(text), value]),
  ),
});
