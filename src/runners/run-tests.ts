import os from 'node:os';
import path from 'node:path';
import fs from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { SnappifyError } from '../model/errors.ts';
import { relativeTo } from '../model/support/paths.ts';
import { patienceInSeconds, runCommand, type CommandOptions } from '../project/run-command.ts';
import { runnerCommands } from '../project/runner-command.ts';
import type { Runner } from '../project/runner-setup.ts';
import { readText } from '../store/read-text.ts';
import { refuseDamagedSnapshots } from '../store/snapshot-file.ts';
import {
  ORDERS,
  type Line,
  type Mismatch,
  type Orders,
  type Reported,
  type SnapshotMode,
} from './report.ts';
import { RUNNERS } from './runners.ts';
import { snapshotFilesOf } from './snapshot-files.ts';

export interface TestFileResult {
  /** From the project root. */
  file: string;
  /** Why the file failed as a whole. */
  error?: string;
  tests: { suite?: string; title: string; error?: string; mismatches: Mismatch[] }[];
  /** What it threw outside any test. */
  strayErrors: string[];
  /** Every one of its tests ran, and passed. */
  isGreen: boolean;
}

export interface RunOptions extends Pick<CommandOptions, 'env' | 'output'> {
  mode: SnapshotMode;
  args?: string[];
}

/** What each test file adds to the patience, where a run shows no progress. */
const SECONDS_A_FILE = 30;

function resultOf(root: string, runner: Runner, reported: Reported, lines: Line[]): TestFileResult {
  const { name, status, message = '', assertionResults } = reported;
  const tests = assertionResults
    .filter((test) => test.status === 'passed' || test.status === 'failed')
    .map(({ ancestorTitles, title, status: own, failureMessages = [], mismatches = [] }) => ({
      suite: ancestorTitles.find(Boolean),
      title,
      error: own === 'failed' ? stripVTControlCharacters(failureMessages.join('\n')) : undefined,
      mismatches: mismatches.map((each) => ({
        ...each,
        name: RUNNERS[runner].keyOf(root, each.name),
      })),
    }));
  const failsWhole = status === 'failed' && tests.every(({ error }) => error === undefined);
  const strayErrors = lines.flatMap(({ stray }) => (stray?.file === name ? stray.message : []));
  return {
    file: relativeTo(root, name),
    error:
      failsWhole || (tests.length === 0 && message) ? stripVTControlCharacters(message) : undefined,
    tests,
    strayErrors,
    isGreen:
      status === 'passed' &&
      strayErrors.length === 0 &&
      tests.length > 0 &&
      tests.length === assertionResults.length,
  };
}

function hangOf(root: string, runner: Runner, lines: Line[]): SnappifyError {
  const [file, ...others] = lines
    .flatMap(({ started }) => started ?? [])
    .filter((name) => !lines.some(({ ended }) => ended === name))
    .map((name) => relativeTo(root, name));
  return new SnappifyError({
    file,
    cause: `${runner} was stopped, since it got no further for ${patienceInSeconds()} seconds.${others.length > 0 ? ` It was also running ${others.join(', ')}.` : ''}`,
    remedy: `Look for a loop that never ends in a test, and "skip" its component in the config. If the machine is only slow, set SNAPPIFY_PATIENCE to more seconds.`,
  });
}

/**
 * Every run of tests that Snappify starts goes through here, and none can change a stored snapshot:
 * there is no mode for that. Files that the runner does not pick up have no result.
 */
export async function runTests(
  root: string,
  runner: Runner,
  testFiles: string[],
  { mode, args = [], env, output }: RunOptions,
): Promise<{ passed: boolean; results: TestFileResult[] }> {
  for (const file of snapshotFilesOf(root, runner, testFiles).values())
    refuseDamagedSnapshots(root, file);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-'));
  const [orders, report, results] = ['orders', 'report', 'results'].map((name) =>
    path.join(folder, `${name}.json`),
  ) as [string, string, string];
  const isQuiet = typeof output === 'function';
  const flags = [...RUNNERS[runner].flagsFor({ mode, isQuiet, results }), ...args];
  const outcome = { passed: true, results: [] as TestFileResult[] };
  try {
    const files = testFiles.map((file) => path.resolve(root, file));
    fs.writeFileSync(orders, JSON.stringify({ mode, files, report } satisfies Orders));
    for (const command of runnerCommands(root, runner, testFiles, flags)) {
      fs.writeFileSync(report, '');
      fs.writeFileSync(results, '{}');
      const { passed, hasHung } = await runCommand(command, {
        output,
        env: { ...env, [ORDERS]: orders },
        progress: () => fs.statSync(report).size,
        moreSeconds: RUNNERS[runner].showsProgress(isQuiet) ? 0 : SECONDS_A_FILE * files.length,
      });
      // A runner that was stopped may have left half a line.
      const lines = readText(report)!
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line) as Line);
      if (hasHung) throw hangOf(root, runner, lines);
      const { testResults = lines.flatMap(({ reported }) => reported ?? []) } = JSON.parse(
        readText(results)!,
      ) as { testResults?: Reported[] };
      outcome.passed &&= passed;
      outcome.results.push(
        ...testResults
          .filter(({ name }) => files.includes(path.normalize(name)))
          .map((reported) => resultOf(root, runner, reported, lines)),
      );
    }
    return outcome;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
