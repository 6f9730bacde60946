import type { Component, FileAnalysis } from '../model/component.ts';
import type { ConfigExports } from '../model/config-tree.ts';
import { entriesFor, type ReadConfig } from './config.ts';
import { findFixtureFile, readFixtureFile } from './fixture-file.ts';
import { refuseUnknownChecks, type ReadLayer } from './layers.ts';

export interface OverrideSources {
  root: string;
  file?: ReadConfig;
  /** Latest first. */
  configured?: ReadConfig[];
  call?: ReadLayer[];
  exportsOf: (file: string) => ConfigExports;
}

/** Nearest first: the call, the component's own entries, `configure()`, then the config file. */
export function layersFor(
  sources: OverrideSources,
  analysis: FileAnalysis,
  component: Component,
): { layers: ReadLayer[]; fixtureFile?: string } {
  const { root, file, configured = [], call = [], exportsOf } = sources;
  const fixtureFile = findFixtureFile(root, analysis, component);
  const own = (config: ReadConfig | undefined): ReadLayer[] =>
    entriesFor(config, analysis.file, component).map(({ layer }) => layer);
  const fixtures =
    fixtureFile === undefined ? undefined : readFixtureFile(fixtureFile, exportsOf(fixtureFile));
  const layers = [
    ...call,
    fixtures,
    ...configured.flatMap(own),
    ...own(file),
    ...configured.map(({ layer }) => layer),
    file?.layer,
  ].filter((layer) => layer !== undefined);
  refuseUnknownChecks(layers);
  return { layers, fixtureFile };
}
