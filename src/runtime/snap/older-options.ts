import { namesOf } from './identify.ts';

/** The option names of jest-auto-snapshots. */
export interface OlderOptions {
  /** The component's folder, from the test file. */
  relativePath?: string;
  /** The extension of the component's file, which is named after the component. */
  extension?: string;
  /** Another name for `props`. */
  fixturesByPropKey?: Record<string, unknown>;
  /** Another name for `fixtures`. */
  fixturesByPropType?: Record<string, unknown>;
}

type Options = OlderOptions & { path?: string; props?: object; fixtures?: object };

/** One object of options from any form of the call. `[A, B].forEach(snap)` passes an index, which is none. */
export function fromOlderCall(
  component: unknown,
  second: unknown,
  third: unknown,
): Omit<Options, keyof OlderOptions> {
  const given = [second, third].find(
    (argument) => typeof argument === 'object' && argument !== null && !Array.isArray(argument),
  );
  const { relativePath, extension, fixturesByPropKey, fixturesByPropType, ...options } = (given ??
    {}) as Options;
  const isPlaced = relativePath !== undefined || extension !== undefined;
  const placed = `${(relativePath ?? '..').replace(/\/$/, '')}/${namesOf(component)[0]}${extension?.replace(/^\.?/, '.') ?? ''}`;
  const path =
    typeof second === 'string' ? second : (options.path ?? (isPlaced ? placed : undefined));
  return {
    ...options,
    ...(path !== undefined && { path }),
    ...(fixturesByPropKey && { props: { ...fixturesByPropKey, ...options.props } }),
    ...(fixturesByPropType && { fixtures: { ...fixturesByPropType, ...options.fixtures } }),
  };
}
