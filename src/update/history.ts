import { spawnGit } from '../project/git.ts';

/** Undefined where git refuses, as outside a repository. */
export function git(root: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnGit(root, args);
  return status === 0 ? stdout : undefined;
}

/** The last commit that stored snapshots or cases. Whatever came later, they have yet to follow. */
export const lastGuardedCommit = (root: string): string | undefined =>
  git(root, 'log', '-1', '--format=%H', '--', '.snappify', '*.snap')?.trim() || undefined;

const MAX_VERSIONS = 10;

/** A file's text in the last commits that changed it, the latest first. */
export function* versionsOf(root: string, file: string): Generator<string> {
  const log = git(
    root,
    '--literal-pathspecs',
    'log',
    `-${MAX_VERSIONS}`,
    '--format=%H',
    '--',
    file,
  );
  for (const commit of log?.split('\n').filter(Boolean) ?? [])
    yield git(root, 'show', `${commit}:./${file}`) ?? '';
}
