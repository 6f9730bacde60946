import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { shellQuote } from '../model/support/shell-quote.ts';
import { findRoot, holds } from '../store/root.ts';
import { readManifest } from './manifest.ts';
import { isWorkspaceRoot, LOCKFILES, projectFolders } from './workspace.ts';

const ADD = {
  npm: 'npm install --save-dev',
  pnpm: 'pnpm add --save-dev',
  yarn: 'yarn add --dev',
  bun: 'bun add --dev',
};
type PackageManager = keyof typeof ADD;

/** What each leaves in node_modules. */
const MARKERS: Record<PackageManager, string[]> = {
  npm: ['.package-lock.json'],
  pnpm: ['.modules.yaml'],
  yarn: ['.yarn-integrity', '.yarn-state.yml'],
  bun: [],
};

const hasInstalled = (manager: PackageManager, folder: string): boolean =>
  MARKERS[manager].some((marker) => holds(folder, `node_modules/${marker}`));

export function packageManagerOf(root: string): PackageManager {
  for (const folder of projectFolders(root)) {
    const named = readManifest(folder).packageManager?.split('@')[0];
    if (named && Object.hasOwn(ADD, named)) return named as PackageManager;
    const locked = LOCKFILES.filter(([file]) => holds(folder, file)).map(([, manager]) => manager);
    if (locked[0]) return locked.find((manager) => hasInstalled(manager, folder)) ?? locked[0];
    if (holds(folder, 'pnpm-workspace.yaml')) return 'pnpm';
  }
  return 'npm';
}

export const usesYarn1 = (root: string): boolean =>
  packageManagerOf(root) === 'yarn' &&
  !projectFolders(root).some(
    (folder) =>
      holds(folder, '.yarnrc.yml') ||
      /^yarn@(?!1\.)/.test(readManifest(folder).packageManager ?? ''),
  );

/** pnpm and Yarn 1 refuse to add to a workspace's root unless told that it is meant. */
function rootFlags(root: string, manager: PackageManager): string[] {
  if (!isWorkspaceRoot(root)) return [];
  if (manager === 'pnpm') return ['-w'];
  return usesYarn1(root) ? ['-W'] : [];
}

/** The command that adds development dependencies with the project's package manager. */
export function installCommand(root: string, packages: string[]): string {
  const manager = packageManagerOf(root);
  const words = packages.map((name) => shellQuote(name));
  return [ADD[manager], ...rootFlags(root, manager), ...words].join(' ');
}

/** The command that installs what package.json already lists. */
export const restoreCommand = (root: string): string => `${packageManagerOf(root)} install`;

/** The command that installs just what the lockfile holds, and runs no script of any package. */
export function lockedInstallCommand(root: string, manager = packageManagerOf(root)): string {
  if (manager === 'npm') return 'npm ci --ignore-scripts --include=dev --no-audit --no-fund';
  return manager === 'yarn' && !usesYarn1(root)
    ? 'yarn install --immutable --mode=skip-build'
    : `${manager} install --frozen-lockfile --ignore-scripts`;
}

/**
 * Installs the copy that is running, since the registry's `snappify` is another package. It goes
 * through a tarball: a folder would be linked, and would then not find the project's React.
 */
export function installSelfCommand(root: string): string {
  const own = findRoot(path.dirname(fileURLToPath(import.meta.url)));
  const tarball = `./snappify-${readManifest(own).version}.tgz`;
  const specifier = packageManagerOf(root) === 'yarn' ? `snappify@file:${tarball}` : tarball;
  return `npm pack ${shellQuote(own)} --ignore-scripts && ${installCommand(root, [specifier])}`;
}

/** The registry's `snappify` is another package, so none of these may fetch anything. */
const EXEC = { npm: 'npx --no-install', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx --no-install' };

export const execCommand = (root: string): string => EXEC[packageManagerOf(root)];
