import path from 'node:path';
import { match } from '../generate/find-sources.ts';
import { followMoves } from '../generate/follow/follow-moves.ts';
import type { Job } from '../generate/job.ts';
import { renameInConfig } from '../init/unskip.ts';
import { isFile } from '../model/support/paths.ts';
import { listCaseFiles } from '../store/case-file.ts';

const fileOf = (component: string): string => component.replace(/#[^#]*$/, '');

/** The pattern for where a file that it matched has gone. */
function heirOf(pattern: string, from: string, to: string): string | undefined {
  const [before, after] = [from.split('/'), to.split('/')];
  for (;;) {
    const start = before.join('/');
    if (`${pattern}/`.startsWith(`${start}/`)) return after.join('/') + pattern.slice(start.length);
    if (before.length === 1 || after.length === 1 || before.pop() !== after.pop()) return undefined;
  }
}

/** Mends the entries of `include` whose files were moved or deleted. Tells whether the config has changed. */
export function followIncludes(job: Job): boolean {
  const { root, settings, reader } = job;
  const empty = (settings.include ?? []).filter((pattern) => match(pattern, root).length === 0);
  if (empty.length === 0) return false;
  const withCases = listCaseFiles(root);
  const gone = withCases.filter((source) => !isFile(path.resolve(root, source)));
  const others = reader.cache.disk
    .listing()
    .sources.filter((file) => !withCases.includes(file))
    .filter((file) =>
      gone.some(
        (source) =>
          path.basename(source) === path.basename(file) ||
          (path.dirname(source) === path.dirname(file) &&
            path.extname(source) === path.extname(file)),
      ),
    );
  reader.expect(others);
  const moved = followMoves(job, others, { check: true });
  const heirs = empty.flatMap((given): [string, string | undefined][] => {
    const pattern = given.replace(/^\.\//, '');
    const heir = moved
      .map(({ from, to }) => heirOf(pattern, fileOf(from), fileOf(to)))
      .find(Boolean);
    const start = pattern.replace(/[*{].*/, '');
    // An entry that never matched anything is misspelt, which is for the user to mend.
    return heir || (start && gone.some((source) => source.startsWith(start)))
      ? [[given, heir]]
      : [];
  });
  return renameInConfig(job, new Map(heirs));
}
