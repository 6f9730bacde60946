import fs from 'node:fs';
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { isFile, relativeTo } from '../model/support/paths.ts';

export const spawnGit = (cwd: string, args: string[], env = {}): SpawnSyncReturns<string> =>
  spawnSync('git', args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
  });

function run(root: string, args: string[], env = {}): string | undefined {
  const { status, stdout } = spawnGit(root, args, env);
  return status === 0 ? stdout : undefined;
}

/** `git diff` rewrites the index as it goes, so it gets a copy. */
function git(root: string, ...args: string[]): string | undefined {
  const index = args.includes('diff') && run(root, ['rev-parse', '--git-path', 'index'])?.trim();
  if (!index || !isFile(path.resolve(root, index))) return run(root, args);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'snappify-index-'));
  try {
    // git trusts an entry only if it is older than the index itself.
    fs.cpSync(path.resolve(root, index), path.join(folder, 'index'), { preserveTimestamps: true });
    return run(root, args, { GIT_INDEX_FILE: path.join(folder, 'index') });
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** The commit where the work on top of `ref` began. Undefined outside a repository, or for an unknown ref. */
export const forkPointOf = (root: string, ref: string): string | undefined =>
  ref.startsWith('-') ? undefined : git(root, 'merge-base', ref, 'HEAD')?.trim();

/** The files that differ from a commit, or that git does not know yet, from the project root. */
export function filesChangedSince(root: string, commit: string): string[] {
  const top = path.resolve(root, git(root, 'rev-parse', '--show-cdup')?.trim() ?? '');
  const lists = [
    git(top, 'diff', '--name-only', '--no-renames', '-z', commit, '--'),
    git(top, 'ls-files', '--others', '--exclude-standard', '--exclude=node_modules', '-z'),
  ];
  return lists
    .flatMap((list) => list?.split('\0') ?? [])
    .filter(Boolean)
    .map((file) => relativeTo(root, path.join(top, file)));
}

/** The lines of a file that were added or removed since a commit. */
export const linesChangedIn = (root: string, commit: string, file: string): string =>
  (
    git(
      root,
      '--literal-pathspecs',
      'diff',
      '--no-ext-diff',
      '--no-color',
      '--unified=0',
      commit,
      '--',
      file,
    ) ?? ''
  )
    .split('\n')
    .filter((line) => /^[+-](?![+-]{2} )/.test(line))
    .join('\n');
