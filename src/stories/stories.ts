import path from 'node:path';
import { collect, type Collected } from '../generate/collect.ts';
import { findSources } from '../generate/find-sources.ts';
import { followMoves } from '../generate/follow/follow-moves.ts';
import type { Job, SharedFlags } from '../generate/job.ts';
import { Output, type OutputFlags } from '../generate/write/output.ts';
import { record, reportOn, type FileReport, type Report } from '../generate/write/report.ts';
import { answeredImportsOf } from '../model/answered-imports.ts';
import { UsageError } from '../model/errors.ts';
import { missingSelf } from '../project/missing.ts';
import { readText } from '../store/read-text.ts';
import { printStories } from './print/print-stories.ts';
import { pruneStories } from './prune-stories.ts';
import { findSnapCalls, withSnapCases } from './snap-cases.ts';
import { storiesPathOf } from './stories-path.ts';
import { storybookPackages } from './storybook-packages.ts';

export type StoriesFlags = SharedFlags & OutputFlags;

const NEEDS_PLUGIN = `Some stories answer what their component imports. Add to .storybook/main, unless it has it:
  import { answerImports } from 'snappify/vite';
  viteFinal: (config) => ({ ...config, plugins: [answerImports(), ...config.plugins] }),`;

function suffixOf({ suffix = '.stories' }: StoriesFlags): string {
  if (suffix.endsWith('.stories')) return suffix;
  throw new UsageError({
    cause: `Storybook would not find files that end in ${suffix}.`,
    remedy: 'End the suffix in .stories, as in --suffix=.generated.stories',
  });
}

export async function writeStories(
  job: Job,
  globs: string[],
  flags: StoriesFlags,
): Promise<Report> {
  const { components: sources } = findSources(job, globs);
  if (sources.length === 0) {
    throw new UsageError({
      cause: 'Only stories files match, and this command writes stories from components.',
      remedy:
        "Name component files. To snapshot existing stories, run: npx --no-install snappify 'src/**/*.stories.tsx'",
    });
  }
  const suffix = suffixOf(flags);
  followMoves(job, sources, { ...flags, movesTests: false });
  const packages = storybookPackages(job.root);
  const snaps = findSnapCalls(job);
  const plugin = new Set<string>();
  const output = new Output(job.root, flags);
  const progress = job.startProgress('Reading', sources.length);

  /** A report for each stories file; the first also speaks for the source as a whole. */
  async function writeSource(source: string): Promise<FileReport[]> {
    progress.step(source);
    let collected: Collected | undefined;
    const whole = await reportOn(source, async (report) =>
      record(job, report, (collected = collect(job, source, flags)), flags),
    );
    if (whole.status === 'failed' || !collected?.suites.length) return [whole];
    const { analysis, suites } = collected;
    const lines = readText(path.join(job.root, source))?.split('\n') ?? [];
    return Promise.all(
      suites.map((suite, index) =>
        reportOn(source, async (report) => {
          const { component } = suite;
          const { cases, notices } = withSnapCases(job, suite, source, snaps.calls);
          const file = storiesPathOf(analysis, component, suffix);
          if (index === 0) Object.assign(report, whole);
          report.output = file;
          report.components = [{ name: component.name, cases: cases.map(({ title }) => title) }];
          report.notices.push(...notices);
          if (answeredImportsOf(suite.kept).length > 0) plugin.add(NEEDS_PLUGIN);
          // A wrong guess only adds a Suspense boundary.
          const isAsync = /\basync\b/.test(lines[component.line - 1] ?? '');
          const text = printStories(
            file,
            // A device's steps need the test renderer.
            { component, cases: cases.filter(({ steps }) => !steps || !component.native) },
            { ...packages, dialect: analysis.dialect, isAsync },
          );
          report.status = await output.sync(source, path.posix.dirname(file), file, text);
        }),
      ),
    );
  }

  try {
    const files = (await Promise.all(sources.map(writeSource))).flat();
    const { removed, notices } = pruneStories(job.root, files, flags.check);
    const self = missingSelf(job.root);
    if (self)
      notices.push(
        `Stories with a play function or overrides import Snappify. Install it:\n  ${self.command}`,
      );
    if (packages.isMissing)
      notices.push(
        `The stories import ${packages.framework}, which is not installed. Run:\n  npm create storybook@latest`,
      );
    return {
      files,
      removed,
      notices: [...notices, ...plugin, ...snaps.notices, ...output.notices, ...job.reader.notices],
      missing: [],
    };
  } finally {
    progress.end();
    await output.close();
  }
}
