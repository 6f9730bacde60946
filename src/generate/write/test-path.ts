import path from 'node:path';
import { SnappifyError } from '../../model/errors.ts';
import type { Job } from '../job.ts';

const belowSourceRoot = ({ settings: { sourceRoot } }: Job, source: string): string =>
  sourceRoot === undefined
    ? source.replace(/^[^/]+\//, '')
    : path.posix.relative(sourceRoot, source);

export const isBelowSourceRoot = (job: Job, source: string): boolean =>
  !belowSourceRoot(job, source).startsWith('../') && !source.startsWith('../');

/** A source's path below the source root, or without its first folder. */
function mirroredPath(job: Job, source: string): string {
  if (isBelowSourceRoot(job, source)) return belowSourceRoot(job, source);
  throw new SnappifyError({
    file: source,
    cause: `The file lies outside the source root, ${job.settings.sourceRoot ?? '.'}.`,
    remedy: 'Change --sourceRoot, or leave the file out with --ignore.',
  });
}

/** `src/forms/Field.tsx` gives `tests/forms/Field.test.tsx`. */
export function testPathOf(job: Job, source: string): string {
  const { testsRoot, suffix } = job.settings;
  const { dir, name, ext } = path.posix.parse(mirroredPath(job, source));
  return path.posix.join(
    testsRoot,
    dir,
    `${name}${suffix}${ext.startsWith('.ts') ? '.tsx' : '.jsx'}`,
  );
}
