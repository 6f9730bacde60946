import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'glob';
import { UsageError } from '../model/errors.ts';
import { isStoriesFile, isTestOrStory } from '../model/file-kinds.ts';
import { relativeTo } from '../model/support/paths.ts';
import { withoutQuotes } from '../model/support/shell-quote.ts';
import type { Job } from './job.ts';

export interface Sources {
  components: string[];
  /** Only where the glob asks for them. */
  stories: string[];
}

const statsOf = (file: string): fs.Stats | undefined =>
  fs.existsSync(file) ? fs.statSync(file) : undefined;

/** A name that is on the disk is no pattern, even with brackets in it. */
function matchBelow(cwd: string, pattern: string): string[] {
  const whole = statsOf(path.resolve(cwd, pattern));
  if (whole?.isFile()) return [path.resolve(cwd, pattern)];
  if (whole?.isDirectory()) return matchBelow(path.resolve(cwd, pattern), '**/*.{tsx,jsx,js}');
  const [, first, rest] = /^([^/]*\/)(.+)/s.exec(pattern) ?? [];
  if (first && statsOf(path.resolve(cwd, first))?.isDirectory())
    return matchBelow(path.resolve(cwd, first), rest!);
  return globSync(pattern, { cwd, absolute: true, nodir: true, ignore: '**/node_modules/**' });
}

export function match(pattern: string, cwd: string): string[] {
  // An unset shell variable must not stand for the whole project.
  if (pattern === '') return [];
  const found = matchBelow(cwd, pattern);
  const asOnPosix = withoutQuotes(pattern).replaceAll('\\', '/');
  return found.length === 0 && asOnPosix !== pattern ? match(asOnPosix, cwd) : found;
}

/** Needed for a suffix such as `.snap`, by which no one else would know a test. */
export const isWrittenTest = ({ testsRoot, suffix }: Job['settings'], file: string): boolean =>
  (testsRoot === '.' || file.startsWith(path.posix.join(testsRoot, '/'))) &&
  /\.[jt]sx$/.test(file) &&
  file.slice(0, -'.tsx'.length).endsWith(suffix);

/** The files that `globs`, or else the config's `include`, name: from the root, sorted. */
export function findSources(
  { root, cwd, flags, settings, reader, configFile }: Job,
  globs: string[],
): Sources {
  const [patterns, base] = globs.length > 0 ? [globs, cwd] : [settings.include ?? [], root];
  if (patterns.length === 0) {
    throw new UsageError({
      cause: 'No files are named.',
      remedy: `Run npx --no-install snappify 'src/**/*.tsx', or set "include" in snappify.config.tsx.`,
    });
  }
  const ignored = new Set([
    ...(flags.ignore ?? []).flatMap((glob) => match(glob, cwd)),
    ...settings.ignore.flatMap((glob) => match(glob, root)),
  ]);
  const matches = patterns.map((pattern) => {
    const found = match(pattern, base);
    if (found.length > 0)
      return found
        .filter((file) => !ignored.has(file))
        .map((file) => relativeTo(root, resolveLinks(file)));
    throw new UsageError({
      file: globs.length > 0 ? undefined : configFile,
      cause: `No file matches ${JSON.stringify(pattern)} in ${base}.`,
      remedy:
        globs.length > 0
          ? "Check the glob, such as 'src/**/*.tsx', and the folder that you run it from."
          : 'Mend that entry of "include", or take it out.',
    });
  });
  const all = [...new Set(matches.flat())]
    .filter((file) => /\.[jt]sx?$/.test(file) && !file.endsWith('.d.ts'))
    .sort();
  const components = all.filter((file) => !isTestOrStory(file) && !isWrittenTest(settings, file));
  const asked = matches.filter(
    (_, index) =>
      components.length === 0 ||
      (/\.stor(ies|y)/.test(patterns[index]!) && patterns[index]!.includes('*')),
  );
  const stories = all.filter(
    (file) => isStoriesFile(file) && asked.some((found) => found.includes(file)),
  );
  if (components.length + stories.length === 0) {
    throw new UsageError({
      cause: 'Every file that matches is a test, a declaration file, ignored or not source.',
      remedy: "Name component files, such as 'src/**/*.tsx'.",
    });
  }
  reader.expect([...components, ...stories]);
  return { components, stories };
}

/** One file has one name, whichever link led to it. A link that leads nowhere is reported when it is read. */
const resolveLinks = (file: string): string =>
  fs.existsSync(file) ? fs.realpathSync.native(file) : file;

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export const inShard = (
  sources: string[],
  { index, count }: Shard = { index: 1, count: 1 },
): string[] => sources.filter((_, at) => at % count === index - 1);
