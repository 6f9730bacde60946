import { Command, Option } from 'commander';
import { changedSince } from '../../generate/changed.ts';
import { findSources, inShard } from '../../generate/find-sources.ts';
import type { Job, SharedFlags } from '../../generate/job.ts';
import type { OutputFlags } from '../../generate/write/output.ts';
import { exitCodeOf } from '../../generate/write/report.ts';
import { reachedTests, runWrittenTests } from '../../generate/write/run-tests.ts';
import { snapshotNotices } from '../../generate/write/snapshot-notices.ts';
import { writeTests } from '../../generate/write/write-tests.ts';
import { UsageError } from '../../model/errors.ts';
import { changedOption, shardOption } from '../flags.ts';
import { print } from '../print/terminal-text.ts';
import { WatchLog } from '../print/watch-log.ts';
import { section, summaryOf } from '../print/write-summary.ts';
import { runJob } from '../run-job.ts';

type WriteFlags = SharedFlags &
  OutputFlags & { run?: boolean; strict?: boolean; tune?: boolean; changed?: string };

async function write(job: Job, globs: string[], flags: WriteFlags): Promise<number> {
  if (flags.changed !== undefined && !flags.run)
    throw new UsageError({ cause: '--changed picks the tests to run.', remedy: 'Add --run.' });
  if (flags.strict && !flags.check)
    throw new UsageError({ cause: '--strict makes a check fail on more.', remedy: 'Add --check.' });
  if (flags.watch)
    return (await import('../../generate/watch/watch.ts')).watch(
      job,
      globs,
      flags,
      new WatchLog(flags.json),
    );
  const writeAll = flags.tune ? (await import('../../tune/tune.ts')).writeTunedTests : writeTests;
  const { components, stories } = findSources(job, globs);
  const report = await writeAll(
    job,
    { components: inShard(components, flags.shard), stories: inShard(stories, flags.shard) },
    flags,
  );
  if (flags.strict)
    report.gaps = (await import('../../update/strict.ts')).findGaps(job, report.files);
  const wanted = flags.run
    ? reachedTests(
        job,
        report.files,
        flags.changed === undefined ? undefined : changedSince(job, flags.changed),
      )
    : [];
  job.reader.close();
  if (!flags.json) console.log(summaryOf(report, flags));
  const { passed = true, problem } =
    flags.run && wanted ? await runWrittenTests(job, wanted, flags) : {};
  if (!wanted) console.error(`No test is reached by a change since ${flags.changed}.`);
  if (problem) console.error(problem);
  const later = (flags.run ? report.files : []).flatMap((file) => {
    const notices = snapshotNotices(job, file);
    file.notices = [...file.notices, ...notices];
    return notices.map((notice) => `${file.source}: ${notice}`);
  });
  if (flags.json || later.length > 0)
    print(flags, report, () => section('These tests check little:', later).join('\n'));
  return passed ? exitCodeOf(report, flags.check) : 1;
}

export function writeCommand(): Command {
  return new Command('snappify')
    .description(
      "write snapshot tests for React components: snappify 'src/**/*.tsx' --testsRoot=tests",
    )
    .argument('[globs...]', 'component files, quoted or expanded by the shell')
    .option('--run', 'run the tests after writing them')
    .addOption(
      new Option('--check', 'write nothing; exit with 1 if anything is out of date').conflicts([
        'watch',
        'tune',
        'force',
      ]),
    )
    .option(
      '--strict',
      'with --check, also fail on missing, frozen or decayed guards, and on leftovers',
    )
    .addOption(changedOption('tests'))
    .addOption(shardOption().conflicts('watch'))
    .option('--refresh', 'choose cases afresh, in place of the kept ones')
    .option('--force', 'replace written tests that were edited by hand')
    .addOption(
      new Option('--watch', 'rewrite tests whenever a source is saved').conflicts(['tune', 'run']),
    )
    .addOption(
      new Option(
        '--fix',
        "run the project's ESLint, Biome and Prettier on what is written",
      ).conflicts(['check', 'watch']),
    )
    .option('--tune', 'render many candidates, and keep the cases that reach the most')
    .action(runJob(write));
}
