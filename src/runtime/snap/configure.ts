import { readConfig, type ReadConfig } from '../../config/config.ts';
import { entriesOf, treeOf, type Cursor } from '../../config/tree.ts';
import type { Config } from '../../config/types.ts';
import { callsAt, positionOfCall, type Position } from './call-site.ts';
import type { Project } from './project.ts';

/** Options given at run time stand in for modules of these names. */
export const CONFIGURED = 'snappify:configure';
export const CALL = 'snappify:call';

interface Configured {
  options: Config;
  /** Of the calls that gave a wrapper. */
  positions: Position[];
}

// On the global object, since a setup file and a test may load different builds of this module.
const STATE = Symbol.for('snappify.configured');
export const configured = (): Configured | undefined =>
  Reflect.get(globalThis, STATE) as Configured | undefined;

export const cursorOf = (
  options: object,
  from: string,
  where: string,
  provides: string[] = [],
): Cursor => ({
  tree: treeOf(options, provides),
  reference: { kind: 'import', from, name: 'default' },
  where,
});

/** Sets overrides for every `snap()` after it. A later call adds to an earlier one. */
export function configure(options: Config): void {
  const position = positionOfCall(configure);
  const cursor = cursorOf(options, CONFIGURED, `${position.file}:${position.line ?? 1}`);
  const { layer, components } = readConfig(cursor);
  const hasWrapper = [layer, ...components.map((entry) => entry.layer)].some(
    ({ wrapper }) => wrapper,
  );
  const { options: before = {}, positions = [] } = configured() ?? {};
  const merged: Config = { ...before, ...options };
  for (const key of ['props', 'fixtures', 'components', 'checks'] as const) {
    if (before[key] && entriesOf(cursor).has(key))
      Object.assign(merged, { [key]: { ...before[key], ...options[key] } });
  }
  Reflect.set(globalThis, STATE, {
    options: merged,
    positions: hasWrapper ? [...positions, position] : positions,
  } satisfies Configured);
}

export function readConfigured(project: Project): ReadConfig | undefined {
  const state = configured();
  const provides = state?.positions.flatMap((position) =>
    callsAt(project, position, 'configure').flatMap((call) => call.provides),
  );
  return state && readConfig(cursorOf(state.options, CONFIGURED, 'configure()', provides));
}
