import path from 'node:path';
import fs from 'node:fs';
import os from 'node:os';
import { UsageError } from '../model/errors.ts';
import { foldersUpFrom, isFile } from '../model/support/paths.ts';
import { hasEnded, SIGNALS } from '../model/support/process.ts';
import { forkPointOf, spawnGit } from '../project/git.ts';

const FOLDER = /^snappify-diff-(\d+)-/;
/** Each copy gets caches of its own. */
const CACHES = /^\.(cache|vite.*)$/;
const PACKAGES = /(^|\/)(node_modules|\.yarn)(\/|$)/;

function git(cwd: string, args: string[], env = {}): string {
  const { status, stdout, stderr, error } = spawnGit(cwd, args, env);
  if (status === 0) return stdout;
  throw new UsageError({
    cause: error ? 'git could not be started.' : `git ${args[0]} failed: ${stderr.trim()}`,
    remedy: 'Run this in a git repository that has a commit, with git installed.',
  });
}

const listed = (top: string, ...args: string[]): string[] =>
  git(top, ['ls-files', '-z', '--exclude-standard', '--exclude=node_modules', ...args])
    .split('\0')
    .filter(Boolean);

/** The commit where the work left `ref`: by default the remote's default branch, else `main` or `master`. */
export function baseCommitOf(
  root: string,
  ref: string | undefined,
): { ref: string; commit: string } {
  const isShallow = git(root, ['rev-parse', '--is-shallow-repository']).trim() === 'true';
  for (const each of ref === undefined
    ? ['origin/HEAD', 'main', 'origin/main', 'master', 'origin/master']
    : [ref]) {
    const commit = forkPointOf(root, each);
    if (commit) return { ref: each, commit };
  }
  throw new UsageError({
    cause: `git knows no commit "${ref ?? 'main'}" here that HEAD is built on.`,
    remedy: isShallow
      ? 'This clone is shallow. Run "git fetch --unshallow", or in GitHub Actions set "fetch-depth: 0".'
      : 'Name a branch or a commit of this repository, such as HEAD~1.',
  });
}

/** Copies of the project at the base and as it is now. Nothing is ever written in the project itself. */
export class Trees {
  /** The project's folder in each copy. */
  readonly base: string;
  readonly head: string;
  private readonly folder: string;

  /** With `hasOwnPackages`, the base is left without any, for an install. */
  constructor(root: string, commit: string, hasOwnPackages: boolean) {
    const temporary = fs.realpathSync(os.tmpdir());
    for (const name of fs.readdirSync(temporary)) {
      const pid = FOLDER.exec(name)?.[1];
      const isOurs =
        pid &&
        fs.lstatSync(path.join(temporary, name), { throwIfNoEntry: false })?.uid ===
          (process.getuid?.() ?? 0);
      if (isOurs && hasEnded(Number(pid)))
        fs.rmSync(path.join(temporary, name), { recursive: true, force: true });
    }
    this.folder = fs.mkdtempSync(path.join(temporary, `snappify-diff-${process.pid}-`));
    process.on('exit', this.remove);
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
    const top = path.resolve(root, git(root, ['rev-parse', '--show-cdup']).trim());
    const [base, head] = ['base', 'head'].map((name) => path.join(this.folder, name)) as [
      string,
      string,
    ];
    const index = { GIT_INDEX_FILE: path.join(this.folder, 'index') };
    git(top, ['read-tree', commit], index);
    git(top, ['checkout-index', '--all', `--prefix=${base}${path.sep}`], index);
    for (const file of listed(top, '--cached', '--others')) {
      const stats = fs.lstatSync(path.join(top, file), { throwIfNoEntry: false });
      if (stats?.isDirectory()) link(path.join(top, file), path.join(head, file));
      else if (stats)
        fs.cpSync(path.join(top, file), path.join(head, file), { verbatimSymlinks: true });
    }
    // Packages, generated code and local settings are in no commit, so both sides share them.
    for (const entry of listed(top, '--others', '--ignored', '--directory'))
      for (const copy of hasOwnPackages && PACKAGES.test(entry) ? [head] : [base, head])
        share(top, copy, entry.replace(/\/$/, ''));
    [this.base, this.head] = [base, head].map((copy) =>
      path.join(copy, path.relative(top, root)),
    ) as [string, string];
    // Packages may also lie above the repository.
    const above = foldersUpFrom(path.dirname(top))
      .map((folder) => path.join(folder, 'node_modules'))
      .filter((each) => fs.existsSync(each));
    for (const folder of above)
      for (const name of fs.readdirSync(folder))
        link(path.join(folder, name), path.join(this.folder, 'node_modules', name));
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  };

  /** The other listeners go first, since they end the runners that still write here. */
  private readonly interrupt = (signal: NodeJS.Signals): void =>
    void setImmediate(() => {
      this.remove();
      process.kill(process.pid, signal);
    });
}

export function link(target: string, at: string): void {
  if (fs.lstatSync(at, { throwIfNoEntry: false })) return;
  fs.mkdirSync(path.dirname(at), { recursive: true });
  if (isFile(target)) fs.copyFileSync(target, at);
  else fs.symlinkSync(target, at, 'junction');
}

function share(top: string, copy: string, entry: string): void {
  const from = path.join(top, entry);
  if (!fs.existsSync(from) || CACHES.test(path.basename(entry))) return;
  // A link to one of the workspace's own packages must lead to that side's copy of it.
  const inner = path.relative(top, fs.realpathSync(from));
  const isOwnPackage =
    inner !== path.normalize(entry) && !inner.startsWith('..') && !inner.includes('node_modules');
  if (isOwnPackage) link(path.join(copy, inner), path.join(copy, entry));
  else if (/(^|\/)node_modules(\/@[^/]+)?$/.test(entry))
    for (const name of fs.readdirSync(from)) share(top, copy, `${entry}/${name}`);
  else if (/(^|\/)\.snappify(\/|$)/.test(entry))
    fs.cpSync(from, path.join(copy, entry), { recursive: true });
  else link(from, path.join(copy, entry));
}
