import { CONFIG_KEYS, readConfig, type ReadConfig } from '../../config/config.ts';
import { entriesOf, type Cursor } from '../../config/cursor.ts';
import { COMPONENT_KEYS, readLayer, type ReadLayer } from '../../config/layers.ts';
import { layersFor } from '../../config/layers-for.ts';
import { readSettings } from '../../config/settings.ts';
import { treeOf } from '../../config/tree-of.ts';
import type { Settings } from '../../config/types.ts';
import type { Exports } from '../modules.ts';
import { callAt, callsAt, placeOf, type ApiCall } from './call-site.ts';
import { configured } from './configure.ts';
import { identify, type Identified } from './identify.ts';
import { asOverrides, OLDER_KEYS, type OlderOptions } from './older-options.ts';
import type { Project } from './project.ts';

export interface Prepared extends Identified {
  project: Project;
  /** Nearest first. */
  layers: ReadLayer[];
  /** Those of them that hold for this call alone. */
  callLayers: ReadLayer[];
  renderer: Settings['renderer'];
  /** The options given at run time, as the modules that overrides refer to. */
  given: Map<string, Exports>;
}

type CallOptions = OlderOptions & { path?: string };

/** The config may import a whole app's providers, which the runner must first transform. */
export const LOAD_TIMEOUT = 120_000;

const CALL_KEYS = [...COMPONENT_KEYS, 'renderer', 'path', ...OLDER_KEYS];

/** Everything that can be known about a call before any module is loaded. */
export const prepare = (call: ApiCall, value: unknown, options: CallOptions): Prepared =>
  prepareFor(call, () => identify(call, value, options.path), options);

/** The same, for a component that `find` gives once the options have been checked. */
export function prepareFor(call: ApiCall, find: () => Identified, options: CallOptions): Prepared {
  const { project } = call;
  const given = new Map<string, Exports>();
  const cursorOf = (site: ApiCall, object: object): Cursor => {
    const from = `snappify:options-${given.size}`;
    given.set(from, { default: object });
    const provides = (path: string): string[] =>
      callsAt(site).flatMap((found) => found.provides[path] ?? []);
    return {
      tree: treeOf(object, provides),
      reference: { kind: 'import', from, name: 'default' },
      where: placeOf(site),
    };
  };
  const olderLayer = (site: ApiCall, older: OlderOptions): ReadLayer => ({
    ...readLayer(entriesOf(cursorOf(site, asOverrides(older)), CALL_KEYS), false),
    isShallow: true,
  });

  const entries = entriesOf(cursorOf(call, options), CALL_KEYS);
  const callLayers = [readLayer(entries, true), olderLayer(call, options)];
  const configs = configured().flatMap(({ options: set, position }): ReadConfig[] => {
    const site = callAt(position, 'configure');
    return [
      readConfig(cursorOf(site, set), [...CONFIG_KEYS, ...OLDER_KEYS]),
      { settings: {}, components: [], layer: olderLayer(site, set) },
    ];
  });
  const { analysis, component } = find();
  const { layers } = layersFor(
    {
      root: project.root,
      file: project.config,
      configured: configs,
      call: callLayers,
      exportsOf: (file) => project.ask('config', file),
    },
    analysis,
    component,
  );
  const renderer = [{ settings: readSettings(entries) }, ...configs, project.config]
    .map((config) => config?.settings.renderer)
    .find(Boolean);
  return { project, analysis, component, layers, callLayers, renderer, given };
}
