import { withLearned } from '../fixtures/cases/with-learned.ts';
import type { Collected, CollectedSuite } from '../generate/collect.ts';
import { saveCases } from '../generate/follow/carry.ts';
import type { Job } from '../generate/job.ts';
import type { FileReport } from '../generate/write/report.ts';
import type { CaseFile } from '../model/case.ts';
import { exportKeyOf } from '../model/component.ts';
import type { Finding } from '../model/finding.ts';
import { readCaseFile, sameCases } from '../store/case-file.ts';
import { newlyTuned } from './extend/newly-tuned.ts';
import { type Callers, callersOf } from './findings/callers.ts';
import { findingsOf } from './findings/find.ts';
import { noticesOf } from './notices.ts';
import { briefly } from './print-example.ts';
import { branchesOf, missedLinesOf } from './search/findings.ts';
import { type Tuned } from './search/tune-cases.ts';
import { isLineOf, ownMarksOf, takesSteps, type Tuner, tuneSuite } from './tune-suite.ts';

export interface TunedFile extends FileReport {
  findings?: Finding[];
  /** The components of which no candidate renders. */
  unrendered?: { component: string; cause: string; hangs: boolean; supplyLine?: string }[];
  /** Of the file's branches, how many the kept cases take. */
  branches?: { taken: number; total: number };
}

export const isTuned = (job: Job, { kept }: CollectedSuite): boolean =>
  kept.tuning !== undefined && (kept.interactions !== undefined || !takesSteps(job));

/** The marks, or what another component left in the shared process, may be all that broke these. */
async function retryFailed(
  tuner: Tuner,
  collected: Collected,
  results: Map<CollectedSuite, Tuned>,
): Promise<void> {
  const failed = [...results].filter(
    ([, { kept, failures }]) => !kept && failures[0] && !failures[0].isFinal,
  );
  if (failed.length === 0) return;
  const { runner } = tuner;
  const source = collected.analysis.file;
  runner.marked.delete(source);
  await runner.stop();
  for (const [suite, { failures }] of failed) {
    const { example, cause } = failures[0]!;
    const { error } = await runner.rendersOf(source, suite)(example);
    if (error !== cause) results.set(suite, await tuneSuite(tuner, collected, suite));
  }
}

export async function inquire(
  { job, runner }: Tuner,
  collected: Collected,
  suite: CollectedSuite,
  { kept, ...tuned }: Tuned,
): ReturnType<typeof findingsOf> {
  if (!kept) return { findings: [], limits: tuned.failures };
  const source = collected.analysis.file;
  const component = withLearned(suite.component, kept);
  let callers: Callers | undefined;
  return findingsOf(
    component,
    { ...tuned, kept },
    {
      source,
      marks: ownMarksOf(suite, collected, runner.marked.get(source)?.marks ?? []),
      render: runner.rendersOf(source, { ...suite, component }),
      callersOf: () => (callers ??= callersOf(job.root, component.name)),
    },
  );
}

export async function tuneFile(
  tuner: Tuner,
  report: TunedFile,
  collected: Collected,
): Promise<void> {
  const { job, runner } = tuner;
  const { source } = report;
  const stored = readCaseFile(job.root, source);
  const caseFile: CaseFile = { ...collected.caseFile };
  const results = new Map<CollectedSuite, Tuned>();
  for (const suite of collected.suites.filter((each) => !isTuned(job, each))) {
    const start = performance.now();
    results.set(suite, await tuneSuite(tuner, collected, suite));
    (report.seconds ??= {})[suite.component.name] =
      Math.round((performance.now() - start) / 100) / 10;
  }

  const hits = new Set([...results.values()].flatMap((tuned) => tuned.hits));
  const marks = runner.marked.get(source)?.marks;
  const missed = hits.size > 0 ? missedLinesOf(marks ?? [], hits) : [];
  report.branches = marks && branchesOf(marks, hits);
  await retryFailed(tuner, collected, results);
  report.notices.push(...runner.notices.splice(0));

  for (const [suite, tuned] of results) {
    const { component } = suite;
    const key = exportKeyOf(component);
    const { findings, limits } = await inquire(tuner, collected, suite, tuned);
    (report.findings ??= []).push(...findings);
    const notices = noticesOf(component, { ...tuned, failures: limits }, stored?.[key]);
    report.notices.push(...notices.map((notice) => `${component.name}: ${notice}`));
    const [failure] = tuned.failures;
    if (!tuned.kept && failure)
      (report.unrendered ??= []).push({
        component: component.name,
        cause: briefly(failure.cause),
        hangs: failure.cause.endsWith('never ends'),
        supplyLine: tuned.supplyLine,
      });
    if (!tuned.kept) continue;
    const missedLines = missed.filter((line) => isLineOf(suite, collected, line));
    const kept = { ...tuned.kept, tuning: { ...tuned.kept.tuning!, missedLines } };
    caseFile[key] = await newlyTuned(kept, suite, collected, runner);
  }
  report.casesChanged = !sameCases(stored, caseFile);
  saveCases(job, collected, caseFile);
}
