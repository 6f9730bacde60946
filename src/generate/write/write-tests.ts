import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fitsFirstLayout, printInFirstLayout } from '../../emit/first-layout.ts';
import { ModuleText, SET_UP_LINE } from '../../emit/module-text.ts';
import { printStoriesTest } from '../../emit/print-stories-test.ts';
import { printTest } from '../../emit/print-test.ts';
import type { TestStyle } from '../../emit/test-file.ts';
import { hasData } from '../../model/data.ts';
import { SnappifyError } from '../../model/errors.ts';
import { shellQuote } from '../../model/support/shell-quote.ts';
import { conflictLineIn } from '../../model/support/text.ts';
import { PLUG_AND_PLAY, usesPlugAndPlay } from '../../project/installed.ts';
import { testNameIn, testNameOf } from '../../project/test-name.ts';
import { caseFilePath } from '../../store/case-file.ts';
import type { SyncResult } from '../../store/owned-file.ts';
import { readText } from '../../store/read-text.ts';
import { analyze, collect, type Collected } from '../collect.ts';
import type { Sources } from '../find-sources.ts';
import { followMoves } from '../follow/follow-moves.ts';
import type { Job } from '../job.ts';
import { hasCustomSnapshotPaths } from '../snapshot-files.ts';
import { configNotices, fixtureFileNotices } from './config-notices.ts';
import { fixWritten } from './fix.ts';
import { Output, type OutputFlags } from './output.ts';
import { ProviderModules, type PlacedModule } from './provider-modules.ts';
import { prune } from './prune.ts';
import { isStale, record, reportOn, type FileReport, type Report } from './report.ts';
import { unseenTestsNotice } from './run-tests.ts';
import { unownedSnapshotNotices } from './snapshot-notices.ts';
import { testPathOf } from './test-path.ts';
import { UpToDateSources, type SourceResult } from './up-to-date-sources.ts';

/** One pass over the sources. */
interface Pass {
  job: Job;
  flags: OutputFlags;
  output: Output;
  upToDate: UpToDateSources;
  providers: ProviderModules;
  fixtureFiles: string[];
  /** What new tests start with. */
  testName?: TestStyle['testName'];
}

/** Writes one source's test, or takes over the outcome of the run that did. */
async function writeTest(pass: Pass, report: FileReport): Promise<void> {
  const { job, flags, output, upToDate } = pass;
  const { source } = report;
  const note = ({ used, fixtureFiles }: SourceResult): void => {
    for (const key of used) job.used.add(key);
    pass.fixtureFiles.push(...fixtureFiles);
  };
  const known = flags.refresh || (flags.fix && !flags.touched) ? undefined : upToDate.find(source);
  if (known) {
    note(known);
    for (const module of known.modules) pass.providers.inUse.add(module);
    if (known.report.output !== undefined) output.claim(source, known.report.output);
    return void Object.assign(report, structuredClone(known.report));
  }

  const used = new Set<string>();
  const [collected, asked] = job.reader.listen(() => collect({ ...job, used }, source, flags));
  const outcome: SourceResult = {
    report,
    asked,
    used: [...used],
    fixtureFiles: collected.fixtureFiles,
    modules: [],
  };
  note(outcome);
  const file = collected.suites.length > 0 ? testPathOf(job, source) : undefined;
  // What is said about a change to kept cases must not be said again.
  const altersCases = collected.isStale && fs.existsSync(path.join(job.root, caseFilePath(source)));
  // A half-typed file may have no component for a moment, and must not lose its cases.
  const keepsCases = collected.analysis.components.length === 0 && !flags.refresh;
  const check = flags.check || keepsCases || (flags.watch && file === undefined);
  record(job, report, collected, { check });
  if (keepsCases || (flags.watch && check)) report.casesChanged = false;
  if (file !== undefined) {
    report.output = file;
    report.status = await syncTest(pass, collected, file, outcome.modules);
  }
  const isKept = report.status === 'edited' || report.status === 'foreign';
  if (!isKept && !altersCases && !(check && (isStale(report) || mayGainData(collected))))
    upToDate.keep(outcome);
}

const mayGainData = ({ suites }: Collected): boolean =>
  suites.some(({ component, kept }) => component.data && !kept.cases.some(hasData));

function styleOf(pass: Pass, { analysis }: Collected, existing: string | undefined): TestStyle {
  const { root, settings, toolchain, reader } = pass.job;
  return {
    ...toolchain,
    // `render` takes the test renderer by itself only where there is no DOM to draw in.
    renderer:
      settings.renderer === 'test-renderer' && !toolchain.native ? settings.renderer : undefined,
    dialect: analysis.dialect,
    testName:
      testNameIn(existing ?? '') ??
      (pass.testName ??= testNameOf(root, reader.cache.disk.listing().tests)),
  };
}

/** A test from before the set-up line stays as it is, until its cases change or --refresh asks. */
function inKeptForm({ flags, output }: Pass, source: string, file: string, text: string): string {
  const earlier = text.replace(SET_UP_LINE, '');
  return !flags.refresh && earlier !== text && output.holds(source, file, earlier) ? earlier : text;
}

/** Writes a test and the provider modules that it imports, and adds those to `modules`. */
async function syncTest(
  pass: Pass,
  collected: Collected,
  file: string,
  modules: string[],
): Promise<SyncResult> {
  const { job, flags, output, providers } = pass;
  const { suites, analysis } = collected;
  const existing = readText(path.resolve(job.root, file));
  const line = flags.force ? undefined : conflictLineIn(existing ?? '');
  if (line !== undefined)
    throw new SnappifyError({
      file,
      line,
      cause: 'This test has merge conflict markers.',
      remedy: `Resolve them, or write it afresh with: npx --no-install snappify ${shellQuote(analysis.file)} --force`,
    });
  const style = styleOf(pass, collected, existing);
  const mayBeFirst =
    existing !== undefined &&
    !flags.refresh &&
    !existing.includes('renderWith') &&
    fitsFirstLayout(suites);
  if (mayBeFirst && output.holds(analysis.file, file, printInFirstLayout(file, suites, style))) {
    output.claim(analysis.file, file);
    return 'unchanged';
  }
  const placed = new Map<string, PlacedModule>();
  const text = printTest(file, suites, style, (module) => {
    const found = providers.place(module, file);
    return placed.set(found.file, found) && found.file;
  });
  const status = await output.sync(
    analysis.file,
    job.settings.testsRoot,
    file,
    inKeptForm(pass, analysis.file, file, text),
  );
  if (status === 'edited' || status === 'foreign') return status;
  modules.push(...placed.keys());
  const others = await Promise.all(
    [...placed.values()].map((module) => output.syncModule(module, analysis.file)),
  );
  return status === 'unchanged' && others.some((other) => /^(created|updated)$/.test(other))
    ? 'updated'
    : status;
}

async function writeStoriesTest(pass: Pass, report: FileReport): Promise<void> {
  const { job, output } = pass;
  const file = (report.output = testPathOf(job, report.source));
  const { dialect } = analyze(job, report.source);
  const specifier = new ModuleText(file, dialect).specifierOf(`./${report.source}`);
  const { environmentDocblock } = job.toolchain;
  const docblock = environmentDocblock ? `/** ${environmentDocblock} */\n` : '';
  const text = inKeptForm(pass, report.source, file, docblock + printStoriesTest(specifier));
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
  const upToDate = new UpToDateSources(job);
  const pass: Pass = {
    job,
    flags,
    output,
    upToDate,
    providers: new ProviderModules(job, sources.components),
    fixtureFiles: [],
  };
  const moved = followMoves(
    job,
    sources.components.filter((source) => upToDate.mayHaveChanged(source)),
    flags,
  );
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
  upToDate.save();
  const { removed, notices } = prune(job, files, moved, flags);
  const saved = files.flatMap(({ source, casesChanged }) => (casesChanged ? [source] : []));
  const touched = flags.touched && [...new Set([...flags.touched, ...saved])];
  const unfixed = flags.fix ? await fixWritten(job, output, sources.components, touched) : [];
  const { problem } = job.reader.cache.cacheFiles;
  return {
    files,
    removed,
    ...(moved.length > 0 && { moved }),
    notices: [
      ...notices,
      ...unfixed,
      // A check runs none of the project's code.
      ...(flags.check && !hasCustomSnapshotPaths(job) ? unownedSnapshotNotices(job, files) : []),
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
