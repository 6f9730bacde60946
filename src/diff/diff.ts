import path from 'node:path';
import { Causes } from '../generate/causes.ts';
import { findSources } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import { findGlobs } from '../init/find-globs.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { filesChangedSince } from '../project/git.ts';
import { installCommand } from '../project/install-command.ts';
import { lackingForSteps } from '../project/missing.ts';
import { lockfilesOf } from '../project/workspace.ts';
import { type Group, groupChanges } from '../review/groups.ts';
import { cameraFor } from '../visual/photograph-cases.ts';
import { installAtBase } from './base-packages.ts';
import { changedLinesIn } from './changed-lines.ts';
import { compareSides } from './compare-sides.ts';
import { openSides } from './open-sides.ts';
import { comparePictures } from './pictures.ts';
import { isScript, isStyle, ownScriptsAmong, reachedSources } from './reach.ts';
import type { Diff } from './result.ts';
import { baseCommitOf, Trees } from './trees.ts';
import { type ChangedFile, changedFilesIn, unreachedIn } from './unreached.ts';

export interface DiffOptions {
  pictures?: boolean;
  /** Whether the base gets its own packages, where the lockfile differs. */
  install?: boolean;
  /** Asked where `install` is not given. */
  mayInstall(lockfile: string): Promise<boolean | undefined>;
}

const emptyDiff = (base: Diff['base']): Diff => ({
  base,
  compared: 0,
  groups: [],
  added: [],
  removed: [],
  moved: [],
  newStates: [],
  calls: [],
  findings: [],
  unknown: [],
  unreached: [],
  notices: [],
});

/** Whether the base gets its own packages. Unless that was declined, going without counts as not compared. */
async function decideOnPackages(
  root: string,
  changed: string[],
  options: DiffOptions,
  result: Diff,
): Promise<boolean> {
  const lockfile = lockfilesOf(root)
    .map((file) => relativeTo(root, file))
    .find((file) => changed.includes(file));
  if (lockfile === undefined) return false;
  const answer = options.install ?? (await options.mayInstall(lockfile));
  const reason =
    'the base ran with the packages that are installed, so what an upgrade does is not shown. --install gives it its own.';
  if (answer === undefined) result.unknown.push({ source: lockfile, reason });
  if (answer === false) result.notices.push(`${lockfile} changed, and ${reason}`);
  return answer === true;
}

function noticesOf({ root, toolchain }: Job, styles: string[], unloaded: string[]): string[] {
  const lacking = lackingForSteps(root, toolchain);
  return [
    styles.length > 0 && `Only --pictures compares these: ${styles.join(', ')}.`,
    unloaded.length > 0 && `No component loads ${unloaded.join(', ')}.`,
    lacking.length > 0 &&
      `Nothing was clicked or typed. For that, run: ${installCommand(
        root,
        lacking.map((name) => `${name}@latest`),
      )}`,
  ].filter((notice) => notice !== false);
}

/** The changed line that has the most of a difference's words. */
function lineOf({ cause, added, removed }: Group, files: ChangedFile[]): number | undefined {
  const { before = '', after = '' } = files.find(({ file }) => file === cause) ?? {};
  const lines = changedLinesIn(before, after);
  const words = [...added, ...removed].join(' ').match(/[\w-]{3,}/g) ?? [];
  const scores = lines.map(({ text }) => words.filter((word) => text.includes(word)).length);
  return lines[scores.indexOf(Math.max(...scores))]?.line;
}

/** Runs the same cases on the base and on the working tree. */
export async function diff(
  given: Job,
  ref: string | undefined,
  options: DiffOptions,
): Promise<Diff> {
  const { root } = given;
  const result = emptyDiff(baseCommitOf(root, ref));
  const changed = filesChangedSince(root, result.base.commit);
  const job = given.settings.include
    ? given
    : { ...given, settings: { ...given.settings, ...findGlobs(root) } };
  const camera = options.pictures
    ? await cameraFor(job, findSources(job, []).components[0]!)
    : undefined;
  const isUpgrade = await decideOnPackages(root, changed, options, result);
  const stylesheets = camera?.settings.stylesheets;
  const reaches = reachedSources(job, changed, { stylesheets, isUpgrade });
  const loaded = new Set([...reaches.values()].flatMap((reach) => [...reach]));
  const scripts = ownScriptsAmong(job, changed);
  const gone = scripts.filter((file) => !isFile(path.join(root, file)));
  const styles = camera ? [] : changed.filter((file) => isStyle(file) && !file.startsWith('../'));
  const unloaded = scripts.filter((file) => !loaded.has(file) && !gone.includes(file));
  result.notices.push(...noticesOf(job, styles, unloaded));
  if (reaches.size + gone.length === 0) return result;

  const trees = new Trees(root, result.base.commit, isUpgrade);
  try {
    if (isUpgrade) installAtBase(root, trees.base);
    const sides = await openSides(job, trees, { sources: [...reaches.keys()], gone, changed });
    const edited = changed.filter(
      (file) => loaded.has(file) && (isScript(file) || file.endsWith('.json')),
    );
    const change = { edited, gone, reaches };
    const outcomes = await compareSides(job, sides, change, result);
    const files = changedFilesIn(sides, change, result.moved);
    const snapshots = [...outcomes.values()].flatMap((outcome) => outcome.changed);
    const groups = [...groupChanges(snapshots, new Causes(job, result.base.commit)).keys()];
    result.groups = groups.map((group) => ({ ...group, line: lineOf(group, files) }));
    const causes = groups.flatMap(({ cause }) => cause ?? []);
    result.unreached = unreachedIn(files, sides, { outcomes, reaches, causes });
    if (!camera) return result;
    const [base, head] = sides.map((side) => ({
      ...side.job,
      startProgress: job.startProgress.bind(job),
    }));
    const pairs = [...outcomes.values()].flatMap(({ pictures }) => pictures);
    const taken = await comparePictures(root, [base!, head!], pairs, camera);
    result.unknown.push(...taken.unknown);
    return { ...result, pictures: taken.pictures, notices: [...result.notices, ...taken.notices] };
  } finally {
    trees.remove();
  }
}
