import fs from 'node:fs';
import path from 'node:path';
import { reachOf, SET_UP } from '../generate/changed.ts';
import { findSources } from '../generate/find-sources.ts';
import type { Job } from '../generate/job.ts';
import { modulesOf } from '../model/case.ts';
import { isTestOrStory } from '../model/file-kinds.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { packageFolder } from '../project/installed.ts';
import { declaredIn } from '../project/manifest.ts';
import { mayLeadTo } from '../store/cache/program-state.ts';

/** A change to one of these may alter how every file is compiled or drawn. */
const EVERYWHERE =
  /^((snappify|vite|vitest|jest|babel)\.config\.\w+|\.babelrc|\.swcrc|\.env\.(test|example))$/;
/** The same for pictures alone. */
const EVERY_PICTURE = /^((tailwind|postcss)\.config\.\w+$|public\/)/;

export const isStyle = (file: string): boolean =>
  /\.(css|s[ac]ss|less|styl)$/.test(file) || EVERY_PICTURE.test(file);

export const isScript = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(file) && !file.endsWith('.d.ts');

export interface Reaching {
  /** With them, a style sheet reaches components too. These are the ones that every page has. */
  stylesheets?: string[];
  /** The two sides have different packages. */
  isUpgrade: boolean;
}

/** The component files that a change can reach, the nearest first, each with the files that it loads. */
export function reachedSources(
  job: Job,
  changed: string[],
  { stylesheets, isUpgrade }: Reaching,
): Map<string, Set<string>> {
  const at = (file: string): string => path.join(job.root, file);
  const reaches = findSources(job, []).components.map((source): [string, Set<string>] => {
    const around = job.reader
      .ask('components', source)
      .components.flatMap(({ needs }) =>
        modulesOf({ props: {}, surroundings: needs.filter(({ spare }) => !spare) }).filter((from) =>
          from.startsWith('./'),
        ),
      );
    return [source, reachOf(job, [source, ...around.map((from) => from.slice(2))])];
  });
  const telling = changed.filter((file) => stylesheets !== undefined || !isStyle(file));
  const everyPage = reachOf(job, stylesheets?.filter((file) => isFile(at(file))) ?? []);
  const isEverywhere =
    isUpgrade ||
    telling.some(
      (file) => EVERYWHERE.test(file) || EVERY_PICTURE.test(file) || everyPage.has(file),
    );
  // An import of a file that is gone leads nowhere, so only its name can tell.
  const gone = changed.filter((file) => isScript(file) && !isFile(at(file))).map(at);
  const touched = new Set([
    ...telling,
    ...[...new Set(reaches.flatMap(([, reach]) => [...reach]))].filter(
      (file) => isScript(file) && mayLeadTo(gone, at(file)),
    ),
  ]);
  const isReached = (reach: Set<string>): boolean => [...touched].some((file) => reach.has(file));
  const distanceOf = ([source, reach]: [string, Set<string>]): number =>
    changed.includes(source) ? 0 : reach.size + (isReached(reach) ? 0 : 1e6);
  return new Map(
    reaches
      .filter(([, reach]) => isEverywhere || isReached(reach))
      .sort((a, b) => distanceOf(a) - distanceOf(b)),
  );
}

/** The changed scripts of the application, and of the workspace's packages that it depends on. */
export function ownScriptsAmong(job: Job, changed: string[]): string[] {
  const { root, settings } = job;
  const siblings = Object.keys(declaredIn(root)).flatMap((name) => {
    const folder = packageFolder(root, name);
    return folder ? `${relativeTo(root, fs.realpathSync(folder))}/` : [];
  });
  return changed.filter(
    (file) =>
      isScript(file) &&
      (!file.startsWith('../') || siblings.some((folder) => file.startsWith(folder))) &&
      !isTestOrStory(file) &&
      !file.startsWith(`${settings.testsRoot}/`) &&
      !SET_UP.test(file),
  );
}
