import fs from 'node:fs';
import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { relativeTo } from '../model/support/paths.ts';
import { majorOf } from '../project/installed.ts';
import { readRunnerSetup, type RunnerSetup } from '../project/runner-setup.ts';
import { RUNNERS } from '../runners/runners.ts';
import { filesBelow } from '../store/files-below.ts';
import { inspect } from '../store/ownership.ts';
import { readText } from '../store/read-text.ts';
import { removeFile, writeFile } from '../store/write-file.ts';
import { applyChanges, type Change } from './change.ts';
import { configChange, printConfig } from './config-change.ts';
import type { Entries } from './edit-config.ts';
import { runAndList } from './failures.ts';

/** With fewer files, loading modules anew costs too little to matter. */
export const MIN_SHARING = 8;

/** Two projects that both build on the config: the written tests on shared modules, and all others as they were. */
function projectsFor({ settings: { testsRoot, suffix } }: Job, base: string | true): Entries {
  const own = { name: 'unit', exclude: ['**/node_modules/**', '**/.git/**', `${testsRoot}/**`] };
  const written = {
    name: 'snappify',
    dir: testsRoot,
    include: [`**/*${suffix}.{tsx,jsx}`],
    isolate: false,
  };
  return { test: { projects: [own, written].map((test) => ({ extends: base, test })) } };
}

/** Whether the written tests cannot, or need not, get a project of their own. */
function isRuledOut(
  { root, settings, toolchain }: Job,
  { config, configFile, cwd, script }: RunnerSetup,
  tests: string[],
): boolean {
  const foreign = filesBelow(path.resolve(root, settings.testsRoot))
    .filter((file) => /\.(test|spec)\.[cm]?[jt]sx?$/.test(file))
    .some((file) => inspect(readText(file) ?? '').state === 'foreign');
  return (
    toolchain.runner !== 'vitest' ||
    toolchain.isInBrowser === true ||
    (majorOf(root, 'vitest') ?? 0) < 4 ||
    tests.length < MIN_SHARING ||
    configFile === undefined ||
    [cwd, path.dirname(configFile)].some((folder) => folder !== root) ||
    /\b(projects|workspace|isolate|root|dir)\b["']?\s*:|vm(Threads|Forks)|--project/.test(
      config + script,
    ) ||
    settings.testsRoot === '.' ||
    foreign
  );
}

/**
 * Most of a suite's time goes into loading the same modules for each file. This lets the written tests
 * share them, if their snapshots are then the same in two orders. Gives a notice, and the file that it changed.
 */
export async function shareModules(
  job: Job,
  tests: string[],
): Promise<{ notice: string; file?: string } | undefined> {
  const { root, toolchain, configFile: ownConfig } = job;
  const setup = readRunnerSetup(root, toolchain.runner);
  if (isRuledOut(job, setup, tests)) return undefined;
  const present = relativeTo(root, setup.configFile!);
  // Vite's own `defineConfig` has no type for `test`, so that goes in a config of Vitest's beside it.
  const isApart = present.startsWith('vite.config.') && !/\btest\s*:/.test(setup.config);
  const file = isApart ? 'vitest.config.mjs' : present;
  const edit = (): string => `export default ${printConfig(projectsFor(job, `./${present}`))};\n`;
  // With projects, the text of the runner's config no longer tells the tests' environment.
  const environment = /happy-dom/.test(setup.config) ? 'happy-dom' : 'jsdom';
  const pinned =
    toolchain.environmentDocblock || job.settings.environment
      ? []
      : [configChange(root, ownConfig!, { environment })];
  const changes: Change[] = [
    isApart ? { kind: 'write', file, edit } : configChange(root, file, projectsFor(job, true)),
    ...pinned,
  ];
  if (changes.some(({ kind }) => kind === 'manual')) return undefined;
  const before = [present, ownConfig!].map(
    (name) => [path.resolve(root, name), fs.readFileSync(path.resolve(root, name))] as const,
  );
  let refusal: string | undefined = 'The check was interrupted';
  try {
    await applyChanges(root, changes);
    for (let order = 0; order < 2 && (order === 0 || refusal === undefined); order++) {
      const { failures, problem } = await runAndList(
        job,
        tests,
        'compare',
        RUNNERS[toolchain.runner].stopAfter(1),
      );
      refusal = failures[0] ? `${failures[0].test} then fails` : problem && 'Vitest then fails';
    }
  } finally {
    if (refusal !== undefined) {
      for (const [absolute, content] of before) writeFile(root, absolute, content);
      if (isApart) removeFile(root, path.resolve(root, file));
    }
  }
  return refusal === undefined
    ? {
        file,
        notice: `${file} now runs the written tests as a project that loads each module once. All other tests keep their isolation.`,
      }
    : {
        notice: `The written tests each load their own modules, which is slower. With shared ones, ${refusal}.`,
      };
}
