import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { relativeTo } from '../model/support/paths.ts';
import { readText } from '../store/read-text.ts';
import { builtFile } from './built-file.ts';
import { runnerCommands, type Command } from './runner-command.ts';
import type { Runner } from './runner-setup.ts';

export interface TestFileResult {
  /** From the project root. */
  file: string;
  /** Why the file failed as a whole. */
  error?: string;
  tests: { suite?: string; title: string; error?: string }[];
  /** Every one of its tests ran, and passed. */
  isGreen: boolean;
  /** The snapshots that differ from the stored ones, or are not stored. Under Vitest, only if asked for. */
  mismatches: Mismatch[];
}

export interface Mismatch {
  name: string;
  actual: string;
}

export interface RunOptions {
  args?: string[];
  env?: Record<string, string>;
  listsMismatches?: boolean;
  /** Takes the runner's output, or names the descriptor that its standard output goes to. */
  output: ((text: string) => void) | 1 | 2;
}

/** What both runners write for a test file. */
interface Reported {
  name: string;
  status: string;
  message?: string;
  assertionResults: {
    ancestorTitles: string[];
    title: string;
    status: string;
    failureMessages?: string[];
    failureDetails?: { matcherResult?: { message?: string; actual?: unknown } }[];
  }[];
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Resolves to whether the command succeeded. A signal to this process ends it too. */
export async function runCommand(
  { command, args, cwd, env }: Command,
  { output, env: more }: RunOptions,
): Promise<boolean> {
  const isHeard = typeof output === 'function';
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...more, ...env },
    stdio: isHeard ? ['ignore', 'pipe', 'pipe'] : ['ignore', output, 2],
  });
  if (isHeard)
    for (const stream of [child.stdout!, child.stderr!])
      stream
        .setEncoding('utf8')
        .on('data', (text: string) => output(stripVTControlCharacters(text)));
  const interrupt = (signal: NodeJS.Signals): void => {
    child.kill(signal);
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    return (await once(child, 'close'))[0] === 0;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** For a timeout, Vitest's report has only the stack that it took when the test was declared. */
const errorOf = (messages: string[]): string =>
  stripVTControlCharacters(messages.join('\n')).replace('STACK_TRACE_ERROR', 'Test timed out');

function resultOf(
  root: string,
  { name, status, message, assertionResults }: Reported,
): TestFileResult {
  const tests = assertionResults
    .filter((test) => test.status === 'passed' || test.status === 'failed')
    .map(({ ancestorTitles, title, status: own, failureMessages = [] }) => ({
      suite: ancestorTitles.find(Boolean),
      title,
      error: own === 'failed' ? errorOf(failureMessages) : undefined,
    }));
  const failsWhole = status === 'failed' && tests.every(({ error }) => error === undefined);
  const error =
    failsWhole || (tests.length === 0 && message)
      ? stripVTControlCharacters(message ?? '')
      : undefined;
  const mismatches = assertionResults
    .flatMap(({ failureDetails = [] }) => failureDetails)
    .flatMap(({ matcherResult: { message: text = '', actual } = {} }) => {
      const [, snapshot] = /^Snapshot name: `(.*)`$/m.exec(stripVTControlCharacters(text)) ?? [];
      return snapshot !== undefined && typeof actual === 'string'
        ? [{ name: snapshot, actual }]
        : [];
    });
  const isGreen =
    status === 'passed' && tests.length > 0 && tests.length === assertionResults.length;
  return { file: relativeTo(root, name), error, tests, isGreen, mismatches };
}

/** Runs test files with the project's runner. Those that it does not pick up have no result. */
export async function runTests(
  root: string,
  runner: Runner,
  testFiles: string[],
  options: RunOptions,
): Promise<{ passed: boolean; results: TestFileResult[] }> {
  const file = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-')), 'results.json');
  const reporting =
    runner === 'jest'
      ? ['--json', `--outputFile=${file}`]
      : ['--reporter=default', '--reporter=json', `--outputFile.json=${file}`];
  const listed = path.join(path.dirname(file), 'mismatches.json');
  if (runner === 'vitest' && options.listsMismatches)
    reporting.push(`--reporter=${builtFile('esm/project/mismatch-reporter.js')}`);
  const env = { ...options.env, SNAPPIFY_MISMATCHES: listed };
  const outcome = { passed: true, results: [] as TestFileResult[] };
  try {
    for (const command of runnerCommands(root, runner, testFiles, [
      ...(options.args ?? []),
      ...reporting,
    ])) {
      outcome.passed = (await runCommand(command, { ...options, env })) && outcome.passed;
      const { testResults = [] } = JSON.parse(readText(file) ?? '{}') as {
        testResults?: Reported[];
      };
      const mismatches = JSON.parse(readText(listed) ?? '{}') as Record<string, Mismatch[]>;
      for (const reported of testResults) {
        const result = resultOf(root, reported);
        outcome.results.push({
          ...result,
          mismatches: mismatches[reported.name] ?? result.mismatches,
        });
      }
      for (const each of [file, listed]) fs.rmSync(each, { force: true });
    }
    return outcome;
  } finally {
    fs.rmSync(path.dirname(file), { recursive: true, force: true });
  }
}
