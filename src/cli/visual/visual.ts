import path from 'node:path';
import { UsageError } from '../../model/errors.ts';
import { browserProgram, exitOnSignals } from '../../visual/browser/launch.ts';
import { bundle } from '../../visual/bundle/bundle.ts';
import { requirePeers } from '../../visual/load-peer.ts';
import { needsApproval, type Outcome } from '../../visual/outcome.ts';
import { reportPage } from '../../visual/report/page.ts';
import { ReportFolder } from '../../visual/report/report-folder.ts';
import { takePictures } from '../../visual/take-pictures.ts';
import { builtFile } from '../built-file.ts';
import { findSources } from '../find-sources.ts';
import { withJob, type Job } from '../job.ts';
import { startProgress } from '../progress.ts';
import { installCommand } from '../project/install-command.ts';
import { printable } from '../terminal-text.ts';
import { approvalCommands } from './approval-command.ts';
import { readSources } from './read-sources.ts';
import { otherSystemNotice, summaryOf } from './summary.ts';
import type { VisualFlags } from './visual-flags.ts';

const PAGE_FILES = {
  stageFile: builtFile('esm/cli/visual/page/start.js'),
  packageStandIn: builtFile('esm/browser.js'),
};

async function photograph(job: Job, globs: string[], flags: VisualFlags, report: ReportFolder) {
  const { root } = job;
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
  const progress = startProgress('Photographing', bundled.modules.length);
  const outcome = await takePictures({
    root,
    testsRoot: path.resolve(root, job.settings.testsRoot),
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
  return { outcome, leftOut: read.leftOut };
}

function refuseIdleFilter({ results, failures, obsolete }: Outcome, flags: VisualFlags): void {
  // A shard may well hold none of the matches.
  if (!flags.filter || flags.shard || results.length + failures.length + obsolete.length > 0)
    return;
  throw new UsageError({
    cause: `No picture matches --filter=${flags.filter.join(' or ')}.`,
    remedy: "Give part of a baseline's path, or of a component's name followed by a case's title.",
  });
}

/** Resolves to the exit code. */
export const visual = (globs: string[], flags: VisualFlags): Promise<number> =>
  withJob(flags, async (job) => {
    const { shard, update = false } = flags;
    const report = new ReportFolder(
      path.resolve(job.root, job.settings.testsRoot),
      shard ? `report-${shard.index}-of-${shard.count}` : 'report',
    );
    const { outcome, leftOut } = await photograph(job, globs, flags, report);
    refuseIdleFilter(outcome, flags);
    const approvalCommand = approvalCommands(job, globs, flags);
    const reportPath = report.finish(reportPage(outcome, approvalCommand));
    console.log(
      flags.json
        ? JSON.stringify({ ...outcome, leftOut, report: reportPath }, null, 2)
        : printable(
            summaryOf(outcome, { update, leftOut, approveAll: approvalCommand(), reportPath }),
          ),
    );
    const isFinding = outcome.results.some(
      (each) => needsApproval(each) || each.status === 'failed',
    );
    return isFinding || outcome.failures.length > 0 ? 1 : 0;
  });
