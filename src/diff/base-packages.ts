import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../model/errors.ts';
import { builtFile } from '../project/built-file.ts';
import { lockedInstallCommand, packageManagerOf } from '../project/install-command.ts';
import { packageFolder } from '../project/installed.ts';
import { declaredIn, readManifest } from '../project/manifest.ts';
import { LOCKFILES, lockfilesOf, projectFolders } from '../project/workspace.ts';
import { link } from './trees.ts';

/** What drawing may need, whether or not package.json names it. */
const TOOLS = ['@testing-library/dom', '@testing-library/user-event', 'playwright-core', 'jsdom'];

/** The running Snappify may be a whole checkout. */
const OWN_PARTS = /^(package\.json|dist|jest-auto-snapshots|mount|play|setup|storybook|visual)$/;

/** A copy, unlike a link, finds the base's React and its other peers. */
function lend(from: string, to: string, parts = /^(?!(node_modules|\.git)$)/): void {
  const real = fs.realpathSync(from);
  fs.rmSync(to, { recursive: true, force: true });
  const { dependencies, optionalDependencies } = readManifest(real) as Record<string, object>;
  fs.cpSync(real, to, {
    recursive: true,
    filter: (file) => file === real || parts.test(path.relative(real, file).split(path.sep)[0]!),
  });
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const folder = packageFolder(real, name);
    if (folder) link(fs.realpathSync(folder), path.join(to, 'node_modules', name));
  }
}

/** Installs what the base's lockfile holds into its copy, and lends it the tools that it lacks. */
export function installAtBase(root: string, base: string): void {
  const lockfiles = lockfilesOf(base);
  const manager = packageManagerOf(root);
  const isSameManager = LOCKFILES.some(
    ([name, owner]) => owner === manager && lockfiles.some((file) => path.basename(file) === name),
  );
  const command = lockedInstallCommand(base, isSameManager ? manager : undefined);
  const remedy = 'To compare with the packages that are installed, run with --no-install.';
  if (!lockfiles[0]) throw new UsageError({ cause: 'The base has no lockfile.', remedy });
  const { status } = spawnSync(command, {
    cwd: path.dirname(lockfiles[0]),
    // Windows finds `npm.cmd` only through a shell.
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, NODE_ENV: 'development', YARN_ENABLE_SCRIPTS: 'false' },
  });
  if (status !== 0)
    throw new UsageError({
      cause: `The base's packages could not be installed. This command failed: ${command}`,
      remedy: `Mend what it printed above. ${remedy}`,
    });
  // The base may be from before the runner came, or have a Snappify that cannot talk to this one.
  const tools = projectFolders(root).flatMap((folder) => {
    const { dependencies = {} } = readManifest(folder);
    return Object.keys(declaredIn(folder)).filter((name) => !(name in dependencies));
  });
  for (const name of new Set([...tools, ...TOOLS])) {
    const folder = packageFolder(root, name);
    if (folder && name !== 'snappify' && !packageFolder(base, name))
      lend(folder, path.join(base, 'node_modules', name));
  }
  lend(builtFile('..'), path.join(base, 'node_modules/snappify'), OWN_PARTS);
}
