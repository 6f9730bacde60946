import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { VisualSettings } from '../model/visual-settings.ts';
import { Baselines } from './baselines/baselines.ts';
import { judge } from './baselines/judge.ts';
import type { BrowserProgram } from './browser/launch.ts';
import { prepareReplies } from './browser/replies.ts';
import { startServer } from './browser/server.ts';
import type { Bundle } from './bundle/bundle.ts';
import { Booth } from './capture/booth.ts';
import { captureModule, type Session } from './capture/capture-module.ts';
import { Studio } from './capture/studio.ts';
import type { Outcome } from './outcome.ts';
import type { ReportFolder } from './report/report-folder.ts';
import { variantsOf } from './variants.ts';

export interface Job {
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
  onSource(source: string): void;
}

const PAGES = Math.min(Math.max(os.availableParallelism(), 2), 6);

const passes = (filters: string[], ...texts: string[]): boolean =>
  filters.length === 0 || filters.some((filter) => texts.some((text) => text.includes(filter)));

/** Photographs every module, and returns the baseline names of each source that loaded. */
async function captureAll(job: Job, studio: Studio, baselines: Baselines, outcome: Outcome) {
  const session: Session = {
    variants: variantsOf(job.settings),
    baselines,
    wants: (name, { component, title }) => passes(job.filters, name, `${component} ${title}`),
    receive(capture, picture) {
      outcome.results.push(judge(capture, picture, { ...job, baselines }));
    },
  };
  const names = new Map<string, string[]>(job.emptySources.map((source) => [source, []]));
  const waiting = job.bundle.modules.values();
  const work = async (booth: Booth) => {
    for (const module of waiting) {
      job.onSource(module.source);
      const found = await captureModule(booth, module, session);
      if (Array.isArray(found)) names.set(module.source, found);
      else outcome.failures.push(found);
    }
  };
  await Promise.all(Array.from({ length: PAGES }, () => work(new Booth(studio))));
  return names;
}

/** A source that failed, or is not part of this run, keeps its baselines as long as it exists. */
function findObsolete(job: Job, baselines: Baselines, names: Map<string, string[]>): string[] {
  return baselines
    .list()
    .filter(({ name, source }) => {
      const kept = names.get(source)?.includes(name) ?? fs.existsSync(path.join(job.root, source));
      return !kept && passes(job.filters, name);
    })
    .map(({ name }) => name);
}

function noteVersion(job: Job, baselines: Baselines, version: string, outcome: Outcome): void {
  const approved = baselines.readVersion();
  const has = (status: string) => outcome.results.some((result) => result.status === status);
  if (has('approved') && (!approved || job.filters.length === 0)) baselines.writeVersion(version);
  if (has('changed') && approved && approved !== version) {
    outcome.notices.push(
      `The baselines were approved with ${job.program.name} ${approved}, and this is ${version}. That alone can change pictures.`,
    );
  }
}

export async function takePictures(job: Job): Promise<Outcome> {
  const system = `${job.program.name}-${process.platform}`;
  const baselines = new Baselines(job.testsRoot, system);
  const failures = [...job.bundle.failures];
  const outcome: Outcome = { system, results: [], failures, obsolete: [], notices: [] };
  const giveReplies = prepareReplies(job.root, job.settings.replies ?? {});
  const server = await startServer(job.bundle.site);
  const studio = new Studio(job.program, server.port, job.settings, giveReplies);
  try {
    const version = await studio.majorVersion();
    const names = await captureAll(job, studio, baselines, outcome);
    outcome.obsolete = findObsolete(job, baselines, names);
    if (job.update) for (const name of outcome.obsolete) baselines.remove(name);
    noteVersion(job, baselines, version, outcome);
  } finally {
    await studio.close();
    server.close();
  }
  for (const list of [outcome.results, failures]) {
    list.sort((a, b) => a.source.localeCompare(b.source, 'en'));
  }
  return outcome;
}
