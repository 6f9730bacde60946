import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Job } from '../../generate/job.ts';
import type { Suite } from '../../model/case.ts';
import { replacedModulesOf } from '../../model/data.ts';
import { UsageError } from '../../model/errors.ts';
import { groupBy } from '../../model/support/group-by.ts';
import { SIGNALS } from '../../model/support/process.ts';
import { type MarkedSource, markSource } from './mark-source.ts';
import { watchTestsRoot } from './probe-files.ts';
import { RunnerProcess, stoodInFor } from './runner-process.ts';

/**
 * React warns only once in a process, so what one file gets depends on the files before it. The
 * number of processes therefore follows from the work, and never from the machine. Each loads the
 * project's modules for itself, so more would mostly cost memory.
 */
const lanesFor = (files: number): number => Math.min(files, files < 80 ? 2 : 4);

function requireToolchain({ toolchain: { missing, isInBrowser } }: Job): void {
  if (isInBrowser) {
    throw new UsageError({
      cause: "Candidates cannot be rendered in Vitest's browser mode.",
      remedy: 'Run "npx --no-install snappify init", which keeps the cases that pass there.',
    });
  }
  if (missing.length === 0) return;
  throw new UsageError({
    cause: 'Nothing can be rendered until the tests can run.',
    remedy: missing.map(({ what, command }) => `Install ${what}:\n  ${command}`).join('\n'),
  });
}

/** The marked copy of each file that can be parsed. In those of `byStatement`, every statement is marked too. */
export const markedSources = (
  { root }: Job,
  files: string[],
  byStatement: string[] = [],
): Map<string, MarkedSource> =>
  new Map(
    [...new Set([...files, ...byStatement])].flatMap((file) => {
      const text = fs.readFileSync(path.join(root, file), 'utf8');
      const result = markSource(file, text, { statements: byStatement.includes(file) });
      return result ? [[file, result] as const] : [];
    }),
  );

/** Spreads work on source files over the cores. No probe outlives it, however it ends. */
export async function inRunnerProcesses<Item extends { source: string; suites: Suite[] }>(
  job: Job,
  items: Item[],
  { verb, marked = new Map() }: { verb: string; marked?: Map<string, MarkedSource> },
  work: (item: Item, runner: RunnerProcess) => Promise<void>,
): Promise<void> {
  if (items.length === 0) return;
  requireToolchain(job);
  const extension = items.some(({ source }) => /\.tsx?$/.test(source)) ? '.tsx' : '.jsx';
  const runners = Array.from(
    { length: lanesFor(items.length) },
    () =>
      new RunnerProcess(
        job,
        extension,
        new Map(marked),
        replacedModulesOf(
          items
            .flatMap(({ suites }) => suites)
            .flatMap(({ component: { data = [], actions = [] } }) => [...data, ...actions]),
        ),
      ),
  );
  const progress = job.startProgress(verb, items.length, { isSlow: true });
  const restoreTestsRoot = watchTestsRoot(job);
  const tidy = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    for (const runner of runners) runner.kill();
    restoreTestsRoot();
    progress.end();
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);

  const waiting = [...runners.entries()];
  let hasFailed = false;
  const runLane = async ([lane, runner]: [number, RunnerProcess]): Promise<void> => {
    try {
      const own = items.filter((_, at) => at % runners.length === lane);
      // A runner must start anew whenever other modules are stood in for.
      const alike = groupBy(own, ({ suites }) =>
        suites.flatMap(({ component }) => stoodInFor(component)).join(),
      );
      for (const item of alike.flat()) {
        if (hasFailed) return;
        progress.step(item.source);
        await work(item, runner);
      }
    } catch (error) {
      hasFailed = true;
      throw error;
    } finally {
      await runner.stop();
    }
  };
  const outcomes = await Promise.allSettled(
    Array.from({ length: Math.min(os.availableParallelism(), runners.length) }, async () => {
      for (let lane = waiting.shift(); lane; lane = waiting.shift()) await runLane(lane);
    }),
  );
  tidy();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
