import path from 'node:path';
import { UsageError } from '../model/errors.ts';
import { isTestOrStory } from '../model/file-kinds.ts';
import { isFile, relativeTo } from '../model/support/paths.ts';
import { findConfig } from '../project/config-text.ts';
import { filesChangedSince, forkPointOf } from '../project/git.ts';
import { readRunnerSetup } from '../project/runner-setup.ts';
import { mayLeadTo } from '../store/cache/program-state.ts';
import { caseFilePath } from '../store/case-file.ts';
import { LOADING_FILE } from '../store/loading-file.ts';
import { readText } from '../store/read-text.ts';
import { isWrittenTest } from './find-sources.ts';
import type { Job } from './job.ts';
import { snapshotFileOf } from './snapshot-files.ts';

/** A change to one of these can show anywhere. */
export const SET_UP =
  /(^|\/)(package\.json|package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|[jt]sconfig[^/]*\.json|\.[^/.]*rc(\.\w+)?|\.env[^/]*|[^/]*\.config\.\w+|[^/]*(\bsetup|setupTests)\.[cm]?[jt]sx?)$/;

/** The configs of Snappify and the runner, the files that those and the script name, and all that they load. */
export function setUpFilesOf(job: Job): Set<string> {
  const { root, toolchain, reader } = job;
  const { config, script, cwd, configFile } = readRunnerSetup(root, toolchain.runner);
  const words = `${config} ${script} src/setupTests`
    .replaceAll('<rootDir>/', '')
    .match(/[\w./@-]*\w/g)!;
  const named = [...new Set(words)]
    .filter((word) => /[./]/.test(word))
    .flatMap(
      (word) =>
        findConfig(configFile ? path.dirname(configFile) : cwd, [
          word,
          `${word}.tsx`,
          `${word}.jsx`,
        ]) ?? [],
    )
    .map((file) => relativeTo(root, file))
    .filter((file) => !/^\.\.\/|node_modules/.test(file));
  const starts = [...named, ...(job.configFile ? [job.configFile] : [])];
  reader.expect(starts.filter(isCode));
  return reachOf(job, starts).add(LOADING_FILE);
}

const isCode = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);

/** The files that `starts` load, through the `@import`s of style sheets too. */
export function reachOf({ root, reader }: Job, starts: string[]): Set<string> {
  const files = new Set(
    starts.flatMap((file) => (isCode(file) ? reader.ask('reach', file) : [file])),
  );
  for (const file of files) {
    const text = /\.(css|s[ac]ss|less)$/.test(file)
      ? readText(path.resolve(root, file))
      : undefined;
    for (const [, name] of text?.matchAll(
      /(?:@(?:import|use|forward|config)\s+|url\()["']?([^"'()\s;]+)/g,
    ) ?? []) {
      const { dir, base } = path.posix.parse(path.posix.join(path.posix.dirname(file), name!));
      const names = [base, `${base}${path.extname(file)}`, `_${base}${path.extname(file)}`];
      const found = names
        .map((each) => path.posix.join(dir, each))
        .find((each) => isFile(path.resolve(root, each)));
      if (found) files.add(found);
    }
  }
  return files;
}

/** Tells whether anything that some files load has changed since `ref`. Without one, all has. */
export function changedSince(job: Job, ref: string | undefined): (starts: string[]) => boolean {
  if (ref === undefined) return () => true;
  const commit = forkPointOf(job.root, ref);
  if (commit === undefined) {
    throw new UsageError({
      cause: `git knows no commit "${ref}" here that HEAD is built on.`,
      remedy:
        'Give --changed a branch or a commit of this repository. A shallow clone must fetch it first.',
    });
  }
  const changed = filesChangedSince(job.root, commit);
  const setUp = setUpFilesOf(job);
  if (changed.some((file) => SET_UP.test(file) || setUp.has(file))) return () => true;
  return (starts) => {
    const reached = reachOf(job, starts);
    const stored = starts.flatMap((file) => [
      caseFilePath(file),
      ...(isTestOrStory(file) || isWrittenTest(job.settings, file)
        ? [snapshotFileOf(job, file)]
        : []),
    ]);
    // An import of a file that is gone leads nowhere, so only its name can tell.
    const isNamed = (file: string): boolean =>
      !isFile(path.resolve(job.root, file)) &&
      /\.([cm]?[jt]sx?|css)$/.test(file) &&
      [...reached].some((other) =>
        mayLeadTo([path.resolve(job.root, file)], path.resolve(job.root, other)),
      );
    return changed.some((file) => reached.has(file) || stored.includes(file) || isNamed(file));
  };
}
