import fs from 'node:fs';
import path from 'node:path';
import { Causes } from '../generate/causes.ts';
import { type Job, openJob } from '../generate/job.ts';
import { Reader } from '../generate/reader.ts';
import { findGlobs } from '../init/find-globs.ts';
import { isTestOrStory } from '../model/file-kinds.ts';
import { isFile } from '../model/support/paths.ts';
import { filesChangedSince } from '../project/git.ts';
import { groupChanges } from '../review/groups.ts';
import { readText } from '../store/read-text.ts';
import { markedSources } from '../tune/probe/in-runner-processes.ts';
import { compareSides, MAX_TUNED } from './compare-sides.ts';
import { changedLinesIn, isScript, reachedSources, unreachedAmong } from './reach.ts';
import type { Diff } from './result.ts';
import { Side } from './side.ts';
import { baseCommitOf, Trees } from './trees.ts';

const LOCKFILE = /(^|\/)(package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;
const SET_UP = /^((jest|vitest|babel|snappify)\.config\.\w+)$/;

function noticesAbout(changed: string[]): string[] {
  const styles = changed.filter((file) => /\.(css|s[ac]ss|less)$/.test(file));
  return [
    ...(changed.some((file) => LOCKFILE.test(file))
      ? [
          'The lockfile changed. Both sides ran with the packages that are installed, so what an upgrade does is not shown.',
        ]
      : []),
    ...(styles.length > 0 ? [`Style sheets are not compared: ${styles.join(', ')}.`] : []),
  ];
}

function jobIn(root: string, job: Job): Promise<Job> {
  const flags = {
    ...job.flags,
    runner: job.toolchain.runner,
    testsRoot: job.settings.testsRoot,
    config: job.configFile,
    tsconfig: job.flags.tsconfig && job.reader.tsconfig,
  };
  const silent = { step() {}, end() {} };
  return openJob({ root, cwd: root, flags, reader: new Reader(root), startProgress: () => silent });
}

/** Runs the same cases on the base and on the working tree. */
export async function diff(given: Job, ref: string | undefined): Promise<Diff> {
  const { root } = given;
  const base = baseCommitOf(root, ref);
  const changed = filesChangedSince(root, base.commit);
  const job = given.settings.include
    ? given
    : { ...given, settings: { ...given.settings, ...findGlobs(root) } };
  const reaches = reachedSources(job, changed);
  const isOwnScript = (file: string): boolean =>
    /\.[jt]sx?$/.test(file) &&
    isScript(file) &&
    !file.startsWith('../') &&
    !isTestOrStory(file) &&
    !file.startsWith(`${job.settings.testsRoot}/`) &&
    !/\.config\.\w+$/.test(file);
  const scripts = changed.filter(isOwnScript);
  const gone = scripts.filter((file) => !isFile(path.join(root, file)));
  const result: Diff = {
    base,
    compared: 0,
    groups: [],
    added: [],
    removed: [],
    moved: [],
    newStates: [],
    unknown: [],
    unreached: [],
    notices: noticesAbout(changed),
  };
  if (reaches.size + scripts.length === 0) return result;

  const trees = new Trees(root, base.commit);
  try {
    // The runner may have come with this very change.
    for (const name of fs.existsSync(trees.base)
      ? fs.readdirSync(trees.head).filter((each) => SET_UP.test(each))
      : [])
      if (
        !fs
          .readdirSync(trees.base)
          .some((each) => path.parse(each).name === path.parse(name).name) ||
        (name === job.configFile && !isFile(path.join(trees.base, name)))
      )
        fs.copyFileSync(path.join(trees.head, name), path.join(trees.base, name));
    const sources = [...reaches.keys()];
    const head = new Side(await jobIn(trees.head, job), sources, (source) =>
      changed.includes(source),
    );
    const atBase = [...sources, ...gone].filter((source) => isFile(path.join(trees.base, source)));
    const old = new Side(
      atBase.length > 0 ? await jobIn(trees.base, job) : head.job,
      atBase,
      () => false,
    );
    const edited = scripts.filter((file) => !gone.includes(file));
    const marked = markedSources(head.job, sources.slice(0, MAX_TUNED + edited.length), edited);
    const snapshots = await compareSides(job, [old, head], { changed, marked }, result);

    const linesIn = (file: string): number[] =>
      changedLinesIn(
        readText(
          path.join(
            trees.base,
            result.moved.find(({ to }) => to.source === file)?.from.source ?? file,
          ),
        ) ?? '',
        readText(path.join(trees.head, file)) ?? '',
      );
    result.groups = [...groupChanges(snapshots, new Causes(job, base.commit)).keys()].map(
      (group) => ({
        ...group,
        line: group.cause && edited.includes(group.cause) ? linesIn(group.cause)[0] : undefined,
      }),
    );
    const isLoaded = (file: string): boolean =>
      [...reaches.values()].some((reach) => reach.has(file));
    result.unreached = edited
      .filter(isLoaded)
      .map((file) => ({
        file,
        lines: unreachedAmong(
          linesIn(file),
          marked.get(file)?.marks ?? [],
          head.reached.get(file) ?? new Set(),
        ),
      }))
      .filter(({ lines }) => lines.length > 0);
    const unloaded = edited.filter((file) => !isLoaded(file));
    if (unloaded.length > 0) result.notices.push(`No component loads ${unloaded.join(', ')}.`);
    return result;
  } finally {
    trees.remove();
  }
}
