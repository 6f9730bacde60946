import { missedLinesOf } from '../../fixtures/search/findings.ts';
import { tuneCases, type Tuned } from '../../fixtures/search/tune-cases.ts';
import type { CaseFile } from '../../model/case.ts';
import { exportKeyOf } from '../../model/component.ts';
import { readCaseFile, sameCases, writeCaseFile } from '../../store/case-file.ts';
import { collect, type Collected, type CollectedSuite } from '../collect.ts';
import type { Job } from '../job.ts';
import { inLanes } from '../probe/in-lanes.ts';
import type { Lane } from '../probe/lane.ts';
import { count } from '../terminal-text.ts';
import { reportOn, type FileReport, type Report } from '../write/report.ts';
import { noticesOf } from './notices.ts';

const tuneSuite = (lane: Lane, source: string, suite: CollectedSuite): Promise<Tuned> =>
  tuneCases(suite.component, suite.kept, {
    render: lane.rendersOf(source, suite),
    marks: lane.marked.get(source)?.marks ?? [],
    seed: suite.settings.seed,
  });

/** The marks, or what another component left in the shared process, may be all that broke these. */
async function retryFailed(
  lane: Lane,
  source: string,
  results: Map<CollectedSuite, Tuned>,
): Promise<void> {
  const failed = [...results].filter(
    ([, { kept, failures }]) => !kept && failures[0] && !failures[0].isFinal,
  );
  if (failed.length === 0) return;
  lane.marked.delete(source);
  await lane.stop();
  for (const [suite, { failures }] of failed) {
    const { example, cause } = failures[0]!;
    const { error } = await lane.rendersOf(source, suite)(example);
    if (error !== cause) results.set(suite, await tuneSuite(lane, source, suite));
  }
}

/** A file's lines belong to the component that was last to begin. */
function isLineOf({ component }: CollectedSuite, { analysis }: Collected, line: number): boolean {
  const starts = analysis.components.map((each) => each.line).sort((a, b) => a - b);
  return (starts.findLast((start) => start <= line) ?? starts[0]) === component.line;
}

async function tuneFile(
  job: Job,
  lane: Lane,
  report: FileReport,
  collected: Collected,
): Promise<void> {
  const { source } = report;
  const stored = readCaseFile(job.root, source);
  const caseFile: CaseFile = { ...collected.caseFile };
  const results = new Map<CollectedSuite, Tuned>();
  for (const suite of collected.suites.filter(({ kept }) => !kept.tuning))
    results.set(suite, await tuneSuite(lane, source, suite));

  const hits = new Set([...results.values()].flatMap((tuned) => tuned.hits));
  const missed = hits.size > 0 ? missedLinesOf(lane.marked.get(source)?.marks ?? [], hits) : [];
  await retryFailed(lane, source, results);

  for (const [suite, tuned] of results) {
    const { component } = suite;
    const key = exportKeyOf(component);
    const notices = noticesOf(component, tuned, stored?.[key]);
    report.notices.push(...notices.map((notice) => `${component.name}: ${notice}`));
    if (!tuned.kept) continue;
    const missedLines = missed.filter((line) => isLineOf(suite, collected, line));
    caseFile[key] = { ...tuned.kept, tuning: { ...tuned.kept.tuning!, missedLines } };
  }
  report.casesChanged = !sameCases(stored, caseFile);
  writeCaseFile(job.root, source, caseFile);
}

/**
 * Stores tuned cases for the components that have none yet, or with `refresh` for all. Gives a
 * function that adds what was learned to the report on the tests, which are written next.
 */
export async function tune(
  job: Job,
  sources: string[],
  { refresh }: { refresh?: boolean },
): Promise<(report: Report) => Report> {
  const reports = new Map<string, FileReport>();
  const items: { source: string; collected: Collected }[] = [];
  let alreadyTuned = 0;
  // A file that cannot be read is left for the writing of tests to report.
  for (const source of sources) {
    await reportOn(source, async () => {
      const collected = collect(job, source, { refresh });
      const done = collected.suites.filter(({ kept }) => kept.tuning).length;
      alreadyTuned += done;
      if (done < collected.suites.length) items.push({ source, collected });
    });
  }
  await inLanes(job, items, { verb: 'Tuning', marksBranches: true }, async (item, lane) => {
    const work = (report: FileReport): Promise<void> => tuneFile(job, lane, report, item.collected);
    reports.set(item.source, await reportOn(item.source, work));
  });

  const skipped = `${count(alreadyTuned, 'component')} had been tuned before, and kept the same cases. --tune --refresh tunes afresh.`;
  return (report) => ({
    ...report,
    notices: [...report.notices, ...(alreadyTuned > 0 ? [skipped] : [])],
    files: report.files.map((file) => {
      const { casesChanged = false, notices = [], error } = reports.get(file.source) ?? {};
      return {
        ...file,
        casesChanged: file.casesChanged || casesChanged,
        notices: [...file.notices, ...notices],
        ...(error !== undefined && { status: 'failed', error }),
      };
    }),
  });
}
