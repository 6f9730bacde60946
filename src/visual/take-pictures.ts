import fs from 'node:fs';
import path from 'node:path';
import { Baselines } from './baselines/baselines.ts';
import { checkPicture } from './baselines/check-picture.ts';
import { systemOf } from './browser/launch.ts';
import { captureAll, type Stage } from './capture/capture-all.ts';
import type { ReportFolder } from './report/report-folder.ts';
import type { PictureResults, Result } from './results.ts';

export interface PictureRun extends Stage {
  testsRoot: string;
  report: ReportFolder;
  /** Sources that were read and have no case. */
  emptySources: string[];
  filters: string[];
  update: boolean;
  axe?: string;
}

const passes = (filters: string[], ...texts: string[]): boolean =>
  filters.length === 0 || filters.some((filter) => texts.some((text) => text.includes(filter)));

/** A source that failed, or is not part of this run, keeps its baselines as long as it exists. */
function findObsolete(
  run: PictureRun,
  baselines: Baselines,
  names: Map<string, string[]>,
): string[] {
  return baselines
    .list()
    .filter(({ name, source }) => {
      const kept = names.get(source)?.includes(name) ?? fs.existsSync(path.join(run.root, source));
      return !kept && passes(run.filters, name);
    })
    .map(({ name }) => name);
}

function noteVersion(
  run: PictureRun,
  baselines: Baselines,
  version: string,
  outcome: PictureResults,
): void {
  const approved = baselines.readVersion();
  const has = (status: string) => outcome.results.some((result) => result.status === status);
  if (has('approved') && (!approved || run.filters.length === 0)) baselines.writeVersion(version);
  if (has('changed') && approved && approved !== version) {
    outcome.notices.push(
      `The baselines were approved with ${run.program.name} ${approved}, and this is ${version}. That alone can change pictures.`,
    );
  }
}

export async function takePictures(run: PictureRun): Promise<PictureResults> {
  const system = systemOf(run.program);
  const baselines = new Baselines(run.testsRoot, system);
  const results: Result[] = [];
  const { version, names, failures } = await captureAll(run, {
    baselineOf: (name) => baselines.read(name),
    axe: run.axe,
    wants: (name, { component, title }) => passes(run.filters, name, `${component} ${title}`),
    receive(capture, picture) {
      results.push(checkPicture(capture, picture, { ...run, baselines }));
    },
  });
  for (const source of run.emptySources) names.set(source, []);
  const obsolete = findObsolete(run, baselines, names);
  const outcome: PictureResults = { system, results, failures, obsolete, notices: [] };
  if (run.update) for (const name of obsolete) baselines.remove(name);
  noteVersion(run, baselines, version, outcome);
  for (const list of [outcome.results, failures]) {
    list.sort((a, b) => a.source.localeCompare(b.source, 'en'));
  }
  return outcome;
}
