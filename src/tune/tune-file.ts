import path from 'node:path';
import { distinctCases } from '../fixtures/cases/case-of.ts';
import { keepCases } from '../fixtures/cases/keep-cases.ts';
import { DEFAULT_MAX_CASES } from '../fixtures/cases/update-cases.ts';
import { withLearned } from '../fixtures/cases/with-learned.ts';
import type { Collected, CollectedSuite } from '../generate/collect.ts';
import { saveCases } from '../generate/follow/carry.ts';
import type { Job } from '../generate/job.ts';
import type { FileReport } from '../generate/write/report.ts';
import type { CaseFile, KeptCases } from '../model/case.ts';
import { exportKeyOf, type Component } from '../model/component.ts';
import { DATA } from '../model/data.ts';
import { lackingForSteps } from '../project/missing.ts';
import { readCaseFile, sameCases } from '../store/case-file.ts';
import { readText } from '../store/read-text.ts';
import { findInteractions } from './interact/find-interactions.ts';
import { partsOf } from './interact/parts.ts';
import { revealedCases } from './interact/revealed-cases.ts';
import { lendableIn } from './learn/borrow.ts';
import { drawnByAll } from './learn/content.ts';
import { withContent } from './learn/with-content.ts';
import type { Outcome } from './messages.ts';
import { noticesOf } from './notices.ts';
import { briefly, printExample } from './print-example.ts';
import type { RunnerProcess } from './probe/runner-process.ts';
import { branchesOf, missedLinesOf } from './search/findings.ts';
import type { Renders, RendersOf } from './search/trials.ts';
import { tuneCases, type Tuned } from './search/tune-cases.ts';

/** Props of the right types with which a component throws. */
export interface Crash {
  component: string;
  /** As JSX, or as a case's title. */
  example: string;
  cause: string;
}

export interface TunedFile extends FileReport {
  crashes?: Crash[];
  /** The components of which no candidate renders. */
  unrendered?: { component: string; cause: string; hangs: boolean }[];
  /** Of the file's branches, how many the kept cases take. */
  branches?: { taken: number; total: number };
}

interface Tuner {
  job: Job;
  runner: RunnerProcess;
  /** All those of this run. */
  components: Component[];
}

/** For a component that was tuned before, what its cases reach. */
async function measured({ kept }: CollectedSuite, render: Renders): Promise<Tuned> {
  const outcomes: Outcome[] = [];
  for (const entry of kept.cases) outcomes.push(await render(entry));
  return {
    kept,
    hits: outcomes.flatMap(({ hits }) => hits),
    drawn: drawnByAll(outcomes),
    failures: [],
    unsteady: [],
  };
}

async function withInteractions(
  { job, components }: Tuner,
  source: string,
  component: Component,
  tuned: Tuned & { kept: KeptCases },
  render: Renders,
): Promise<Tuned & { kept: KeptCases }> {
  const { kept, hidden = [] } = tuned;
  const sourceText = readText(path.join(job.root, source))!;
  const { interactions, opening, hits, failures } = await findInteractions(component, kept.cases, {
    render,
    hits: tuned.hits,
    sourceText,
    parts: partsOf(component, components),
  });
  const room = (kept.maxCases ?? DEFAULT_MAX_CASES) - kept.cases.length;
  const revealed = opening && (await revealedCases(kept.cases[0]!, hidden, opening, room, render));
  return {
    ...tuned,
    kept: keepCases(component, {
      ...kept,
      cases: distinctCases([...kept.cases, ...(revealed?.cases ?? [])]),
      interactions,
    }),
    hits: [...tuned.hits, ...hits, ...(revealed?.hits ?? [])],
    failures: [...tuned.failures, ...failures],
    sameness: interactions.length > 0 ? undefined : tuned.sameness,
  };
}

async function tuneSuite(
  tuner: Tuner,
  collected: Collected,
  suite: CollectedSuite,
): Promise<Tuned> {
  const { job, runner, components } = tuner;
  const source = collected.analysis.file;
  const rendersOf: RendersOf = (component) => runner.rendersOf(source, { ...suite, component });
  const marks = runner.marked.get(source)?.marks ?? [];
  const ownMarks = new Map(
    [...marks.entries()].filter(([, { line }]) => isLineOf(suite, collected, line)),
  );
  const ground = {
    rendersOf,
    marks,
    ownMarks,
    lendable: lendableIn(components),
    seed: suite.settings.seed,
  };
  const { kept, ...rest } = suite.kept.tuning
    ? await measured(suite, rendersOf(suite.component))
    : await tuneCases(suite.component, suite.kept, ground);
  if (!kept) return rest;
  const component = withLearned(suite.component, kept);
  const render = rendersOf(component);
  const tuned = takesSteps(job)
    ? await withInteractions(tuner, source, component, { ...rest, kept }, render)
    : { ...rest, kept };
  return marks.length > 0
    ? { ...tuned, kept: await withContent(tuned, ownMarks, render, !suite.kept.tuning) }
    : tuned;
}

const takesSteps = ({ root, toolchain }: Job): boolean =>
  lackingForSteps(root, toolchain).length === 0;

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

/** A file's lines belong to the component that was last to begin. */
function isLineOf({ component }: CollectedSuite, { analysis }: Collected, line: number): boolean {
  const starts = analysis.components.map((each) => each.line).sort((a, b) => a - b);
  return (starts.findLast((start) => start <= line) ?? starts[0]) === component.line;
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
    const notices = noticesOf(component, tuned, stored?.[key]);
    report.notices.push(...notices.map((notice) => `${component.name}: ${notice}`));
    const [failure] = tuned.failures;
    if (!tuned.kept && failure)
      (report.unrendered ??= []).push({
        component: component.name,
        cause: briefly(failure.cause),
        hangs: failure.cause.endsWith('never ends'),
      });
    if (!tuned.kept) continue;
    (report.crashes ??= []).push(
      // Made-up data has no type that says it is right, so a failure with it is no finding.
      ...tuned.failures
        .filter(
          ({ example }) =>
            !tuned.kept!.supplies?.some(({ name }) => Object.hasOwn(example.props, DATA + name)),
        )
        .map(({ example, cause }) => ({
          component: component.name,
          example: printExample(component, example),
          cause: briefly(cause),
        })),
    );
    const missedLines = missed.filter((line) => isLineOf(suite, collected, line));
    caseFile[key] = { ...tuned.kept, tuning: { ...tuned.kept.tuning!, missedLines } };
  }
  report.casesChanged = !sameCases(stored, caseFile);
  saveCases(job, collected, caseFile);
}
