import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeOf, UsageError } from '../model/errors.ts';

interface Peers {
  vite: typeof import('vite');
  'playwright-core': typeof import('playwright-core');
}

/** Looks in the project first, since the CLI may be installed globally. */
export function locate(root: string, name: string): string | undefined {
  for (const from of [path.join(root, 'package.json'), import.meta.url]) {
    try {
      return createRequire(from).resolve(`${name}/package.json`);
    } catch (error) {
      if (codeOf(error) !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

/** Throws one error for all the packages that are missing. */
export function requirePeers(
  root: string,
  names: string[],
  installCommand = (missing: string[]) => `npm install --save-dev ${missing.join(' ')}`,
): void {
  const missing = names.filter((name) => !locate(root, name));
  if (missing.length === 0) return;
  throw new UsageError({
    cause: `Pictures need ${missing.join(' and ')}, which the project does not have.`,
    remedy: `Run: ${installCommand(missing)}`,
  });
}

// Resolving by `require` would give the deprecated CommonJS build of Vite 5 and 6.
const ES_ENTRIES = { vite: 'dist/node/index.js', 'playwright-core': 'index.mjs' };

export async function loadPeer<Name extends keyof Peers>(
  root: string,
  name: Name,
): Promise<Peers[Name]> {
  requirePeers(root, [name]);
  const entry = new URL(ES_ENTRIES[name], pathToFileURL(locate(root, name)!));
  const peer = (await import(entry.href)) as Peers[Name] & { version?: string };
  if (name !== 'vite' || Number.parseInt(peer.version!) >= 5) return peer;
  throw new UsageError({
    cause: `Pictures need Vite 5 or later, and the project has ${peer.version}.`,
    remedy: 'Upgrade Vite. Snapshot tests work without that.',
  });
}
