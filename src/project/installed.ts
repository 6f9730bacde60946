import path from 'node:path';
import { UsageError } from '../model/errors.ts';
import { foldersUpFrom } from '../model/support/paths.ts';
import { holds } from '../store/root.ts';
import { declaredIn, readManifest } from './manifest.ts';
import { projectFolders } from './workspace.ts';

/** Where the project finds a package. Global folders and NODE_PATH do not count. */
export const packageFolder = (root: string, name: string): string | undefined =>
  foldersUpFrom(root)
    .map((folder) => path.join(folder, 'node_modules', name))
    .find((folder) => holds(folder, 'package.json'));

export const declaredRange = (root: string, name: string): string | undefined =>
  projectFolders(root)
    .map((folder) => declaredIn(folder)[name])
    .find((range) => range !== undefined);

export const usesPlugAndPlay = (root: string): boolean =>
  projectFolders(root).some((folder) => holds(folder, '.pnp.cjs'));

export const PLUG_AND_PLAY = `The compiler cannot read packages under Yarn's Plug'n'Play, so their types are lost. Run:
  yarn config set nodeLinker node-modules
  yarn install`;

/** Yarn's Plug'n'Play has no node_modules, so there the manifest is believed. */
export const isInstalled = (root: string, name: string): boolean =>
  packageFolder(root, name) !== undefined ||
  (usesPlugAndPlay(root) && declaredRange(root, name) !== undefined);

/** The installed version, or else the declared range where that is a plain one. */
export function versionOf(root: string, name: string): string | undefined {
  const folder = packageFolder(root, name);
  const version = folder ? readManifest(folder).version : declaredRange(root, name);
  return version && /^[\^~]?\d\S*$/.test(version) ? version : undefined;
}

export function majorOf(root: string, name: string): number | undefined {
  const digits = versionOf(root, name)?.match(/\d+/)?.[0];
  return digits === undefined ? undefined : Number(digits);
}

export function refusePlugAndPlay(): never {
  throw new UsageError({ cause: 'Snappify needs a node_modules folder.', remedy: PLUG_AND_PLAY });
}
