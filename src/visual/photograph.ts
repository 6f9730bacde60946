import path from 'node:path';
import { Causes } from '../generate/causes.ts';
import { findSources } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import { UsageError } from '../model/errors.ts';
import { PICTURES_FOLDER } from '../store/baseline-name.ts';
import { exitOnSignals } from './browser/launch.ts';
import { bundle } from './bundle/bundle.ts';
import { readSources } from './bundle/read-sources.ts';
import { loadAxe } from './capture/accessibility.ts';
import type { ApprovalCommand } from './report/cards.ts';
import { reportPage } from './report/page.ts';
import { ReportFolder } from './report/report-folder.ts';
import type { PictureResults } from './results.ts';
import { browserFor, PAGE_FILES, settingsOf, unstyledNotice } from './set-up.ts';
import { takePictures } from './take-pictures.ts';
import type { VisualFlags } from './visual-flags.ts';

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
    path.join(PICTURES_FOLDER, shard ? `report-${shard.index}-of-${shard.count}` : 'report'),
  );
  const sources = findSources(job, globs);
  const settings = settingsOf(job, [...sources.components, ...sources.stories][0]!);
  const program = await browserFor(job, flags);
  const read = readSources(job, sources, flags, settings.stylesheets);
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
    axe: flags.a11y ? loadAxe(root) : undefined,
    onSource: (source) => progress.step(source),
  }).finally(() => progress.end());
  outcome.failures.unshift(...read.failures);
  outcome.notices.push(...otherSystemNotice(outcome));
  if (outcome.results.length > 0) outcome.notices.push(...unstyledNotice(root, settings));
  const changed = outcome.results.filter(({ status }) => status === 'changed');
  const causes = changed.length > 0 ? new Causes(job, flags.changed) : undefined;
  for (const result of changed) result.cause = causes!.find([read.starts.get(result.source)!]);
  refuseIdleFilter(outcome, flags);
  return { ...outcome, leftOut: read.leftOut, report: report.finish(reportPage(outcome, approve)) };
}

function refuseIdleFilter(
  { results, failures, obsolete }: PictureResults,
  flags: VisualFlags,
): void {
  // A shard may well hold none of the matches.
  if (
    !flags.filter ||
    flags.shard ||
    flags.changed ||
    results.length + failures.length + obsolete.length > 0
  )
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
