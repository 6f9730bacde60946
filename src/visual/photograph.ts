import path from 'node:path';
import { findSources } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import { UsageError } from '../model/errors.ts';
import { builtFile } from '../project/built-file.ts';
import { installCommand } from '../project/install-command.ts';
import { browserProgram, exitOnSignals } from './browser/launch.ts';
import { bundle } from './bundle/bundle.ts';
import { readSources } from './bundle/read-sources.ts';
import { requirePeers } from './load-peer.ts';
import type { ApprovalCommand } from './report/cards.ts';
import { reportPage } from './report/page.ts';
import { ReportFolder } from './report/report-folder.ts';
import type { PictureResults } from './results.ts';
import { takePictures } from './take-pictures.ts';
import type { VisualFlags } from './visual-flags.ts';

const PAGE_FILES = {
  entryFile: builtFile('esm/visual/in-page/start.js'),
  packageStandIn: builtFile('esm/entries/picture-page.js'),
};

export async function photograph(
  job: Job,
  globs: string[],
  flags: VisualFlags,
  approve: ApprovalCommand,
) {
  const { root } = job;
  const { shard } = flags;
  const testsRoot = path.resolve(root, job.settings.testsRoot);
  const report = new ReportFolder(
    testsRoot,
    shard ? `report-${shard.index}-of-${shard.count}` : 'report',
  );
  const settings = job.settings.visual ?? {};
  const sources = findSources(job, globs);
  requirePeers(root, ['vite', 'playwright-core', 'react-dom'], (missing) =>
    installCommand(root, missing),
  );
  const named = flags.browser || process.env['SNAPPIFY_BROWSER'];
  const program = await browserProgram(root, named || settings.browser);
  const read = readSources(job, sources, flags.shard);
  job.reader.close();
  const bundled = await bundle(root, PAGE_FILES, read.modules, settings);
  // Not before: a handler would wait for the reading, which never yields.
  exitOnSignals();
  const progress = job.startProgress('Photographing', bundled.modules.length);
  const outcome = await takePictures({
    root,
    testsRoot,
    settings,
    program,
    bundle: bundled,
    report,
    emptySources: read.emptySources,
    filters: flags.filter ?? [],
    update: flags.update ?? false,
    onSource: (source) => progress.step(source),
  }).finally(() => progress.end());
  outcome.failures.unshift(...read.failures);
  outcome.notices.push(...otherSystemNotice(outcome));
  refuseIdleFilter(outcome, flags);
  return { ...outcome, leftOut: read.leftOut, report: report.finish(reportPage(outcome, approve)) };
}

function refuseIdleFilter(
  { results, failures, obsolete }: PictureResults,
  flags: VisualFlags,
): void {
  // A shard may well hold none of the matches.
  if (!flags.filter || flags.shard || results.length + failures.length + obsolete.length > 0)
    return;
  throw new UsageError({
    cause: `No picture matches --filter=${flags.filter.join(' or ')}.`,
    remedy: "Give part of a baseline's path, or of a component's name followed by a case's title.",
  });
}

/** Pictures from another system would all differ, so they get one explanation instead. */
function otherSystemNotice({ results, system }: PictureResults): string[] {
  const others = [...new Set(results.flatMap(({ approvedOn = [] }) => approvedOn))].sort();
  if (others.length === 0) return [];
  return [
    `There are baselines from ${others.join(' and ')}, but this is ${system}, which draws differently, so they were not compared. Run there, or approve a set for ${system} too.`,
  ];
}
