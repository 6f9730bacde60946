import fs from 'node:fs';
import path from 'node:path';
import type { Component } from '../model/component.ts';
import type { ConfigExports, ConfigTree } from '../model/config-tree.ts';
import { UsageError } from '../model/errors.ts';
import { picks } from '../model/overrides.ts';
import type { Reference } from '../model/value.ts';
import { entriesOf, type Cursor } from './cursor.ts';
import { COMPONENT_KEYS, readLayer, SHARED_KEYS, type ReadLayer } from './layers.ts';
import { readSettings, SETTING_KEYS } from './settings.ts';
import type { Settings } from './types.ts';

export const EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];
export const CONFIG_KEYS = [...SHARED_KEYS, 'components', 'skip', ...SETTING_KEYS];

/** The config file, or the options of `configure()`. */
export interface ReadConfig {
  settings: Settings;
  visual?: Cursor;
  layer: ReadLayer;
  components: { key: string; at: Cursor; layer: ReadLayer }[];
}

export const findConfigFile = (root: string): string | undefined =>
  EXTENSIONS.map((extension) => `snappify.config.${extension}`).find((name) =>
    fs.existsSync(path.join(root, name)),
  );

export function readConfig(cursor: Cursor, keys = CONFIG_KEYS): ReadConfig {
  const entries = entriesOf(cursor, keys);
  return {
    settings: readSettings(entries),
    visual: entries.get('visual'),
    layer: readLayer(entries, false),
    components: [
      ...[...entriesOf(entries.get('skip'))].map(([key, at]) => ({
        key,
        at,
        layer: readLayer(new Map([['skip', at]]), true),
      })),
      ...[...entriesOf(entries.get('components'))].map(([key, at]) => ({
        key,
        at,
        layer: readLayer(entriesOf(at, COMPONENT_KEYS), true),
      })),
    ],
  };
}

export function fileCursor(file: string, tree: ConfigTree, name = 'default'): Cursor {
  const reference: Reference = { kind: 'import', from: `./${file}`, name };
  return { tree, reference, where: file };
}

export function readConfigFile(file: string, exports: ConfigExports): ReadConfig {
  if (exports.default) return readConfig(fileCursor(file, exports.default));
  throw new UsageError({
    file,
    cause: 'The config file has no default export.',
    remedy: 'Write: export default defineConfig({ ... });',
  });
}

/** The entries of `components` that pick a component, those with a path first. */
export const entriesFor = (
  config: ReadConfig | undefined,
  file: string,
  { name }: Component,
): ReadConfig['components'] =>
  (config?.components ?? [])
    .filter(({ key }) => picks(key, `${file}#${name}`))
    .sort((a, b) => Number(b.key.includes('#')) - Number(a.key.includes('#')));
