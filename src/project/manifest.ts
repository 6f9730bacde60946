import path from 'node:path';
import { messageOf, UsageError } from '../model/errors.ts';
import { readText } from '../store/read-text.ts';

type Versions = Record<string, string>;

export interface Manifest {
  version?: string;
  packageManager?: string;
  scripts?: Record<string, string>;
  bin?: string | Record<string, string>;
  dependencies?: Versions;
  devDependencies?: Versions;
  peerDependencies?: Versions;
  resolutions?: Versions;
  workspaces?: unknown;
  type?: string;
  main?: string;
  exports?: unknown;
  imports?: unknown;
  jest?: unknown;
  babel?: unknown;
}

/** A folder's package.json; empty where there is none. */
export function readManifest(folder: string): Manifest {
  const file = path.join(folder, 'package.json');
  const text = readText(file) ?? '{}';
  try {
    return { ...(JSON.parse(text) as Manifest) };
  } catch (error) {
    throw new UsageError(
      {
        file,
        cause: `It is not valid JSON: ${messageOf(error)}`,
        remedy: 'Mend it, then run again.',
      },
      { cause: error },
    );
  }
}

/** The packages that a folder's package.json asks for, with their ranges. */
export function declaredIn(folder: string): Versions {
  const { peerDependencies, devDependencies, dependencies } = readManifest(folder);
  return { ...peerDependencies, ...devDependencies, ...dependencies };
}
