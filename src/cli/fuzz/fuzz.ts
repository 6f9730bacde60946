import { randomInt } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fuzzCases } from '../../fixtures/search/fuzz-cases.ts';
import { collect, type CollectedSuite } from '../collect.ts';
import { findSources } from '../find-sources.ts';
import type { SharedFlags } from '../flags.ts';
import { withJob, type Job } from '../job.ts';
import { inLanes } from '../probe/in-lanes.ts';
import type { Lane } from '../probe/lane.ts';
import { briefly, printExample } from '../probe/print-example.ts';
import { reportOn } from '../write/report.ts';
import { summaryOf, type FuzzedFile } from './report.ts';

interface Item {
  source: string;
  suites: CollectedSuite[];
  file: FuzzedFile;
}

/** An error that concerns one file goes into its report. */
async function forFile(file: FuzzedFile, work: () => Promise<void>): Promise<void> {
  file.error = (await reportOn(file.source, work)).error;
}

async function fuzzFile(
  { root }: Job,
  lane: Lane,
  { source, suites, file }: Item,
  seed: number,
): Promise<void> {
  const sourceText = fs.readFileSync(path.join(root, source), 'utf8');
  for (const suite of suites) {
    const { component, kept } = suite;
    const { renders, findings } = await fuzzCases(component, kept.cases, {
      render: lane.rendersOf(source, suite),
      restart: () => lane.stop(),
      sourceText,
      seed,
    });
    file.components.push({
      name: component.name,
      line: component.line,
      renders,
      findings: findings.map(({ kind, example, message }) => ({
        kind,
        jsx: printExample(component, example),
        message: briefly(message),
      })),
    });
  }
}

/** Leaves nothing behind but the cache. Resolves to the exit code. */
export const fuzz = (globs: string[], flags: SharedFlags): Promise<number> =>
  withJob(flags, async (job) => {
    const seed = flags.seed ?? randomInt(1_000_000);
    const files = findSources(job, globs).components.map((source): FuzzedFile => ({
      source,
      components: [],
      leftOut: [],
    }));
    const items: Item[] = [];
    for (const file of files) {
      await forFile(file, async () => {
        const { suites, leftOut } = collect(job, file.source);
        file.leftOut = leftOut;
        if (suites.length > 0) items.push({ source: file.source, suites, file });
      });
    }
    job.reader.close();
    await inLanes(job, items, { verb: 'Fuzzing' }, (item, lane) =>
      forFile(item.file, () => fuzzFile(job, lane, item, seed)),
    );
    const report = { seed, files };
    console.log(flags.json ? JSON.stringify(report, null, 2) : summaryOf(report));
    const isClean = ({ error, components }: FuzzedFile): boolean =>
      error === undefined && components.every(({ findings }) => findings.length === 0);
    return files.every(isClean) ? 0 : 1;
  });
