import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { VisualSettings } from '../model/visual-settings.ts';
import { Baselines } from './baselines/baselines.ts';
import { checkPicture } from './baselines/check-picture.ts';
import type { BrowserProgram } from './browser/launch.ts';
import { prepareReplies } from './browser/replies.ts';
import { startServer } from './browser/server.ts';
import type { Bundle } from './bundle/bundle.ts';
import { captureModule, type CaptureRun } from './capture/capture-module.ts';
import { CasePage } from './capture/case-page.ts';
import { PagePool } from './capture/page-pool.ts';
import type { ReportFolder } from './report/report-folder.ts';
import type { PictureResults } from './results.ts';
import { variantsOf } from './variants.ts';

export interface PictureRun {
  root: string;
  testsRoot: string;
  settings: VisualSettings;
  program: BrowserProgram;
  bundle: Bundle;
  report: ReportFolder;
  /** Sources that were read and have no case. */
  emptySources: string[];
  filters: string[];
  update: boolean;
  axe?: string;
  onSource(source: string): void;
}

const PAGES = Math.min(Math.max(os.availableParallelism(), 2), 6);

const passes = (filters: string[], ...texts: string[]): boolean =>
  filters.length === 0 || filters.some((filter) => texts.some((text) => text.includes(filter)));

/** Photographs every module, and returns the baseline names of each source that loaded. */
async function captureAll(
  run: PictureRun,
  pool: PagePool,
  baselines: Baselines,
  outcome: PictureResults,
) {
  const session: CaptureRun = {
    variants: variantsOf(run.settings),
    baselines,
    axe: run.axe,
    wants: (name, { component, title }) => passes(run.filters, name, `${component} ${title}`),
    receive(capture, picture) {
      outcome.results.push(checkPicture(capture, picture, { ...run, baselines }));
    },
  };
  const names = new Map<string, string[]>(run.emptySources.map((source) => [source, []]));
  const waiting = run.bundle.modules.values();
  const work = async (page: CasePage) => {
    for (const module of waiting) {
      run.onSource(module.source);
      const found = await captureModule(page, module, session);
      if (Array.isArray(found)) names.set(module.source, found);
      else outcome.failures.push(found);
    }
  };
  await Promise.all(Array.from({ length: PAGES }, () => work(new CasePage(pool))));
  return names;
}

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
  const system = `${run.program.name}-${process.platform}`;
  const baselines = new Baselines(run.testsRoot, system);
  const failures = [...run.bundle.failures];
  const outcome: PictureResults = { system, results: [], failures, obsolete: [], notices: [] };
  const giveReplies = prepareReplies(run.root, run.settings.replies ?? {});
  const server = await startServer(run.bundle.site);
  const pool = new PagePool(run.program, server.port, run.settings, giveReplies);
  try {
    const version = await pool.majorVersion();
    const names = await captureAll(run, pool, baselines, outcome);
    outcome.obsolete = findObsolete(run, baselines, names);
    if (run.update) for (const name of outcome.obsolete) baselines.remove(name);
    noteVersion(run, baselines, version, outcome);
  } finally {
    await pool.close();
    server.close();
  }
  for (const list of [outcome.results, failures]) {
    list.sort((a, b) => a.source.localeCompare(b.source, 'en'));
  }
  return outcome;
}
