import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { unusedProviderModules } from '../generate/write/provider-modules.ts';
import { isInOtherPackage } from '../generate/write/prune.ts';
import type { FileReport } from '../generate/write/report.ts';
import { storedFor, unownedSnapshotNotices } from '../generate/write/snapshot-notices.ts';
import { isProviderModule } from '../model/file-kinds.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { takes } from '../review/changed-snapshots.ts';
import { findOwnedFiles } from '../store/owned-file.ts';
import { readText } from '../store/read-text.ts';
import { newConditionsIn } from './lost-guards.ts';

const UPDATE = 'Run: npx --no-install snappify update';
const SKIPPING = /\b(?:(?:describe|test|it)\.(?:skip|only|todo)|[xf](?:describe|it)|xtest)\b/;

function gapsIn(job: Job, { source, output, status, components, leftOut }: FileReport): string[] {
  const unexplained = leftOut
    .filter(({ reason }) => reason === 'skipped in the config')
    .map(
      ({ name }) =>
        `${source}: ${name} is skipped with no reason. Write skip: 'why' in the config.`,
    );
  if (output === undefined || status === 'failed') return unexplained;
  if (status === 'foreign')
    return [
      `${source} has no test, since ${output} was not written by Snappify. Move that file, or "skip" its components with a reason.`,
    ];
  if (status === 'edited') {
    const [skipping] = SKIPPING.exec(readText(path.resolve(job.root, output)) ?? '') ?? [];
    return [
      `${output} ${skipping ? `skips tests, with ${skipping}` : 'is frozen, since it was edited by hand'}. Move your edit to the config or to a test of your own, then write it afresh with --force.`,
    ];
  }
  const names = [...storedFor(job, output).keys()];
  return [
    ...unexplained,
    ...components.flatMap(({ name: suite, cases, interactions = [] }) => {
      const bare = [...cases, ...interactions].filter(
        (title) => !names.some((name) => takes({ suite, title }, name)),
      );
      if (bare.length === 0) return [];
      return `${source}: ${suite} has ${bare.length < cases.length ? `no snapshot for "${bare[0]}"` : 'no test with snapshots'}. ${UPDATE}`;
    }),
    ...newConditionsIn(job, source).flatMap(({ conditions }) =>
      conditions.map(
        ({ line, text }) =>
          `${source}:${line}: no case is known to reach the new condition \`${text}\`. ${UPDATE}`,
      ),
    ),
  ];
}

/** What `--strict` fails on: guards that are missing or have decayed, and leftovers. No component is run. */
export function findGaps(job: Job, files: FileReport[]): string[] {
  const { root, settings, config } = job;
  const isGone = (file: string): boolean => !isFile(path.resolve(root, file));
  const orphans = findOwnedFiles(path.resolve(root, settings.testsRoot))
    .filter(
      (owned) =>
        owned.state === 'edited' && isGone(owned.source) && !isInOtherPackage(root, owned.path),
    )
    .map((owned) => relativeTo(root, owned.path))
    .filter((file) => !isProviderModule(file));
  return [
    ...files.flatMap((file) => gapsIn(job, file)),
    ...unownedSnapshotNotices(job, files),
    ...orphans.map(
      (file) =>
        `${file} tests a source that is gone. It was edited by hand, so it is for you to delete.`,
    ),
    ...unusedProviderModules(job, settings.testsRoot).map(
      (file) => `${file} is imported by no test. ${UPDATE}`,
    ),
    ...(config?.components ?? [])
      .filter(({ key }) => /\.[jt]sx?#/.test(key) && isGone(key.replace(/#[^#]*$/, '')))
      .map(
        ({ key }) => `${job.configFile}: "${key}" names a file that is gone. Take that entry out.`,
      ),
  ];
}
