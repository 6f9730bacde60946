import path from 'node:path';
import { foldersUpFrom } from '../model/support/paths.ts';
import { holds } from '../store/root.ts';
import { readManifest } from './manifest.ts';

export const LOCKFILES = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
] as const;

export const isWorkspaceRoot = (folder: string): boolean =>
  holds(folder, 'pnpm-workspace.yaml') || readManifest(folder).workspaces !== undefined;

/** The project's folder, then that of the workspace whose tools it shares, if any. */
export function projectFolders(root: string): string[] {
  const standsAlone = LOCKFILES.some(([lockfile]) => holds(root, lockfile));
  const workspace = standsAlone ? undefined : foldersUpFrom(root).find(isWorkspaceRoot);
  return workspace === undefined || workspace === root ? [root] : [root, workspace];
}

/** The absolute paths of the lockfiles that hold the project's packages. */
export const lockfilesOf = (root: string): string[] =>
  projectFolders(root).flatMap((folder) =>
    LOCKFILES.flatMap(([name]) => (holds(folder, name) ? path.join(folder, name) : [])),
  );
