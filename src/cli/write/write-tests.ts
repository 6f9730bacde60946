import path from 'node:path';
import { printTest } from '../../emit/print-test.ts';
import { printStoriesTest } from '../../emit/stories/stories-test.ts';
import { writeCaseFile } from '../../store/case-file.ts';
import { collect, type Collected } from '../collect.ts';
import type { Sources } from '../find-sources.ts';
import type { Job } from '../job.ts';
import { startProgress } from '../progress.ts';
import { configNotices, fixtureFileNotices } from './config-notices.ts';
import { Output, reportOn, type OutputFlags } from './output.ts';
import { prune } from './prune.ts';
import type { FileReport, Report } from './report.ts';
import { testPathOf } from './test-path.ts';

/** Fills in what a report says about a file's components, and saves its cases. */
export function record(
  job: Job,
  report: FileReport,
  collected: Collected,
  { check }: OutputFlags,
): void {
  const { suites, leftOut, notices, isStale, caseFile } = collected;
  const components = suites.map(({ component, cases }) => ({
    name: component.name,
    cases: cases.map(({ title }) => title),
  }));
  Object.assign(report, { components, leftOut, notices, casesChanged: isStale });
  if (isStale && !check) writeCaseFile(job.root, report.source, caseFile);
}

export async function writeTests(job: Job, sources: Sources, flags: OutputFlags): Promise<Report> {
  const { root, settings, toolchain } = job;
  const output = new Output(root, flags);
  const progress = startProgress('Reading', sources.components.length);
  const fixtureFiles: string[] = [];
  // `render` takes the test renderer by itself only where there is no DOM to draw in.
  const renderer =
    settings.renderer === 'test-renderer' && !toolchain.native ? settings.renderer : undefined;

  const writeTest = async (report: FileReport): Promise<void> => {
    progress.step(report.source);
    const collected = collect(job, report.source, flags);
    fixtureFiles.push(...collected.fixtureFiles);
    const file = collected.suites.length > 0 ? testPathOf(job, report.source) : undefined;
    record(job, report, collected, flags);
    if (file === undefined) return;
    report.output = file;
    const text = printTest(file, collected.suites, {
      ...toolchain,
      renderer,
      dialect: collected.analysis.dialect,
    });
    report.status = await output.sync(report.source, settings.testsRoot, file, text);
  };
  const writeStoriesTest = async (report: FileReport): Promise<void> => {
    const file = (report.output = testPathOf(job, report.source));
    const relative = path.posix
      .relative(path.posix.dirname(file), report.source)
      .replace(/\.[jt]sx?$/, '');
    const docblock = toolchain.environmentDocblock
      ? `/** ${toolchain.environmentDocblock} */\n`
      : '';
    const text = docblock + printStoriesTest(relative.startsWith('.') ? relative : `./${relative}`);
    report.status = await output.sync(report.source, settings.testsRoot, file, text);
  };

  // Each file is read at once and then waits for the formatter, which works on its own thread meanwhile.
  const outcomes = await Promise.allSettled([
    ...sources.components.map((source) => reportOn(source, writeTest)),
    ...sources.stories.map((source) => reportOn(source, writeStoriesTest)),
  ]);
  progress.end();
  await output.close();
  const files = outcomes.map((outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
  const { removed, notices } = prune(job, files, flags);
  return {
    files,
    removed,
    notices: [
      ...notices,
      ...configNotices(job, files),
      ...fixtureFileNotices(job, fixtureFiles),
      ...output.notices,
      ...job.reader.notices,
    ],
    missing: toolchain.missing,
  };
}
