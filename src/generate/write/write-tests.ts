import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { ModuleText } from '../../emit/module-text.ts';
import { printStoriesTest } from '../../emit/print-stories-test.ts';
import { printTest, type TestStyle } from '../../emit/print-test.ts';
import { PLUG_AND_PLAY, usesPlugAndPlay } from '../../project/installed.ts';
import { caseFilePath } from '../../store/case-file.ts';
import { analyze, collect, type Collected } from '../collect.ts';
import type { Sources } from '../find-sources.ts';
import type { Job } from '../job.ts';
import { configNotices, fixtureFileNotices } from './config-notices.ts';
import { Output, type OutputFlags } from './output.ts';
import { prune } from './prune.ts';
import { isStale, record, reportOn, type FileReport, type Report } from './report.ts';
import { unseenTestsNotice } from './run-tests.ts';
import { testPathOf } from './test-path.ts';
import { UpToDateSources, type SourceResult } from './up-to-date-sources.ts';

/** One pass over the sources. */
interface Pass {
  job: Job;
  flags: OutputFlags;
  output: Output;
  upToDate: UpToDateSources;
  fixtureFiles: string[];
}

/** Writes one source's test, or takes over the outcome of the run that did. */
async function writeTest(pass: Pass, report: FileReport): Promise<void> {
  const { job, flags, output, upToDate } = pass;
  const { source } = report;
  const note = ({ used, fixtureFiles }: SourceResult): void => {
    for (const key of used) job.used.add(key);
    pass.fixtureFiles.push(...fixtureFiles);
  };
  const known = flags.refresh ? undefined : upToDate.find(source);
  if (known) {
    note(known);
    if (known.report.output !== undefined) output.claim(source, known.report.output);
    return void Object.assign(report, structuredClone(known.report));
  }

  const used = new Set<string>();
  const [collected, asked] = job.reader.listen(() => collect({ ...job, used }, source, flags));
  const outcome = { report, asked, used: [...used], fixtureFiles: collected.fixtureFiles };
  note(outcome);
  const file = collected.suites.length > 0 ? testPathOf(job, source) : undefined;
  // What is said about a change to kept cases must not be said again.
  const altersCases = collected.isStale && fs.existsSync(path.join(job.root, caseFilePath(source)));
  // A half-typed file may have no component for a moment, and must not lose its cases.
  const check = flags.check || (flags.watch && file === undefined);
  record(job, report, collected, { check });
  if (flags.watch && check) report.casesChanged = false;
  if (file !== undefined) {
    report.output = file;
    const text = printTest(file, collected.suites, styleOf(job, collected));
    report.status = await output.sync(source, job.settings.testsRoot, file, text);
  }
  const isKept = report.status === 'edited' || report.status === 'foreign';
  if (!isKept && !altersCases && !(check && isStale(report))) upToDate.keep(outcome);
}

const styleOf = ({ settings, toolchain }: Job, { analysis }: Collected): TestStyle => ({
  ...toolchain,
  // `render` takes the test renderer by itself only where there is no DOM to draw in.
  renderer:
    settings.renderer === 'test-renderer' && !toolchain.native ? settings.renderer : undefined,
  dialect: analysis.dialect,
});

async function writeStoriesTest({ job, output }: Pass, report: FileReport): Promise<void> {
  const file = (report.output = testPathOf(job, report.source));
  const { dialect } = analyze(job, report.source);
  const specifier = new ModuleText(file, dialect).specifierOf(`./${report.source}`);
  const { environmentDocblock } = job.toolchain;
  const docblock = environmentDocblock ? `/** ${environmentDocblock} */\n` : '';
  const text = docblock + printStoriesTest(specifier);
  report.status = await output.sync(report.source, job.settings.testsRoot, file, text);
}

/** `lent` is left open, for a caller that makes many passes. */
export async function writeTests(
  job: Job,
  sources: Sources,
  flags: OutputFlags,
  lent?: Output,
): Promise<Report> {
  const output = lent ?? new Output(job.root, flags);
  const pass: Pass = { job, flags, output, upToDate: new UpToDateSources(job), fixtureFiles: [] };
  const progress = job.startProgress('Reading', sources.components.length + sources.stories.length);
  const stories = new Set(sources.stories);
  const outcomes: Promise<[PromiseSettledResult<FileReport>]>[] = [];
  for (const source of [...sources.components, ...stories]) {
    progress.step(source);
    const work = stories.has(source) ? writeStoriesTest : writeTest;
    outcomes.push(Promise.allSettled([reportOn(source, (report) => work(pass, report))]));
    // The formatter works on its own thread meanwhile. What it has finished is written now.
    await setImmediate();
  }
  const results = (await Promise.all(outcomes)).flat();
  progress.end();
  if (!lent) await output.close();
  const files = results.map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
  pass.upToDate.save();
  const { removed, notices } = prune(job, files, flags);
  const { problem } = job.reader.cache.cacheFiles;
  return {
    files,
    removed,
    notices: [
      ...notices,
      ...unseenTestsNotice(job, files),
      ...(usesPlugAndPlay(job.root) ? [PLUG_AND_PLAY] : []),
      ...configNotices(job, files),
      ...fixtureFileNotices(job, pass.fixtureFiles),
      ...output.notices,
      ...job.reader.notices,
      ...(problem ? [`The cache is not kept, so each run reads every file again. ${problem}`] : []),
    ],
    missing: job.toolchain.missing,
  };
}
