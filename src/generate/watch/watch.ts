import path from 'node:path';
import { SnappifyError } from '../../model/errors.ts';
import { relativeTo } from '../../model/support/paths.ts';
import { findSources, isWrittenTest } from '../find-sources.ts';
import { openJob, type Job } from '../job.ts';
import { Output, type OutputFlags } from '../write/output.ts';
import type { Report } from '../write/report.ts';
import { writeTests } from '../write/write-tests.ts';
import { FolderWatcher } from './folder-watcher.ts';
import { WatchedCases } from './watched-cases.ts';

const FORMAT_SETTINGS = /^\.prettierrc|^prettier\.config\.|^\.editorconfig$|^package\.json$/;
/** Drafts of editors and of Snappify itself, and what tools write while they run. */
const NOISE = /^\.(?!prettier|editorconfig|package-lock)|~$|\.(sw.|tmp|log|snap|tsbuildinfo)$/;

/** The folders of the project, and those of the sources that it imports from outside. */
function foldersOf({ root, reader }: Job): string[] {
  const { disk, states } = reader.cache;
  const files = [...states.values()]
    .flatMap((known) => (known?.changes ? [...known.state.sources, ...known.state.shared] : []))
    .flatMap(([file]) => (file.includes('/node_modules/') ? [] : [file]));
  const folders = [
    ...disk.listing().folders,
    'node_modules',
    ...files.map((file) => path.dirname(file)),
  ];
  return [...new Set(folders)].map((folder) => path.resolve(root, folder));
}

function warmUp({ reader }: Job, { files }: Report): void {
  const sample = files.find(({ components }) => components.length > 0);
  if (sample) reader.warmUp(sample.source);
}

type Log = Record<'start' | 'add', (report: Report) => void> & { fail(message: string): void };

/** Writes the tests, then again after each save, until the process is ended. */
export async function watch(
  job: Job,
  globs: string[],
  flags: OutputFlags,
  log: Log,
): Promise<never> {
  const { root, reader } = job;
  const watcher = new FolderWatcher(
    (file) =>
      !NOISE.test(path.basename(file)) && !isWrittenTest(job.settings, relativeTo(root, file)),
  );
  job = { ...job, watched: new WatchedCases() };
  let output = new Output(root, flags);
  const pass = async (refresh?: boolean): Promise<Report> => {
    const sources = findSources(job, globs);
    output.dropClaims();
    const report = await writeTests(job, sources, { ...flags, refresh }, output);
    // Ready for the next save, even if this pass needed neither.
    output.startFormatter();
    watcher.add([
      ...foldersOf(job),
      ...sources.components.map((file) => path.resolve(root, file, '..')),
    ]);
    return report;
  };

  try {
    watcher.add(foldersOf(job));
    const first = await pass(flags.refresh);
    warmUp(job, first);
    log.start(first);
    for (;;) {
      const changed = await watcher.next();
      if (changed.some((file) => FORMAT_SETTINGS.test(path.basename(file)))) {
        await output.close();
        output = new Output(root, flags);
      }
      reader.refresh();
      watcher.renew();
      watcher.add(foldersOf(job));
      try {
        job = await openJob(job);
        const report = await pass();
        log.add(report);
        warmUp(job, report);
      } catch (error) {
        if (!(error instanceof SnappifyError)) throw error;
        log.fail(error.message);
      }
    }
  } finally {
    watcher.close();
    await output.close();
  }
}
