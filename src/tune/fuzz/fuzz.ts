import { randomInt } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { collect, type CollectedSuite } from '../../generate/collect.ts';
import { findSources } from '../../generate/find-sources.ts';
import type { Job } from '../../generate/job.ts';
import { reportOn } from '../../generate/write/report.ts';
import { lackingForSteps } from '../../project/missing.ts';
import { briefly, printExample } from '../print-example.ts';
import { inRunnerProcesses } from '../probe/in-runner-processes.ts';
import type { RunnerProcess } from '../probe/runner-process.ts';
import type { Fault } from './faults.ts';
import { fuzzCases } from './fuzz-cases.ts';

/** With `--json` this is printed, so its fields are public. */
export interface FuzzReport {
  seed: number;
  files: FuzzedFile[];
}

export interface FuzzedFile {
  source: string;
  components: {
    name: string;
    line: number;
    renders: number;
    findings: { kind: Fault['kind']; jsx: string; message: string }[];
  }[];
  leftOut: { name: string; reason: string }[];
  error?: string;
}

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
  { root, toolchain }: Job,
  runner: RunnerProcess,
  { source, suites, file }: Item,
  seed: number,
): Promise<void> {
  const sourceText = fs.readFileSync(path.join(root, source), 'utf8');
  for (const suite of suites) {
    const { component, kept } = suite;
    const { renders, findings } = await fuzzCases(component, kept.cases, {
      render: runner.rendersOf(source, suite),
      restart: () => runner.stop(),
      sourceText,
      seed,
      takesSteps: lackingForSteps(root, toolchain).length === 0,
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

/** Leaves nothing behind but the cache. */
export async function fuzz(job: Job, globs: string[]): Promise<FuzzReport> {
  const seed = job.flags.seed ?? randomInt(1_000_000);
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
  await inRunnerProcesses(job, items, { verb: 'Fuzzing' }, (item, runner) =>
    forFile(item.file, () => fuzzFile(job, runner, item, seed)),
  );
  return { seed, files };
}
