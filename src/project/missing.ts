import { installCommand, installSelfCommand, restoreCommand } from './install-command.ts';
import { declaredRange, isInstalled, majorOf, packageFolder, versionOf } from './installed.ts';
import { readManifest } from './manifest.ts';

export interface Missing {
  what: string;
  command: string;
}

/** The last majors that run on Node 20. */
const FOR_NODE_20: Record<string, string> = { vitest: '4', jest: '30', jsdom: '26' };

/** The version to ask for, so that a package fits those that the project has. */
function fittingVersion(root: string, name: string): string | number | undefined {
  if (name === 'react-dom' || name === 'react-test-renderer') return versionOf(root, 'react');
  if (['jest-environment-jsdom', '@jest/globals', '@types/jest'].includes(name)) {
    return majorOf(root, 'jest') ?? fittingVersion(root, 'jest');
  }
  // Vitest 4 needs Vite 6 or later.
  if (name === 'vitest' && majorOf(root, 'vite') === 5) return 3;
  return process.versions.node.startsWith('20.') ? FOR_NODE_20[name] : undefined;
}

export function installFitting(root: string, name: string): string {
  // Adding a listed package again would move it to the development dependencies.
  if (declaredRange(root, name)) return restoreCommand(root);
  const version = fittingVersion(root, name);
  return installCommand(root, [version === undefined ? name : `${name}@${version}`]);
}

export const missingPackage = (root: string, name: string, role: string): Missing | undefined =>
  isInstalled(root, name)
    ? undefined
    : { what: `${role} (${name})`, command: installFitting(root, name) };

export function missingSelf(root: string): Missing | undefined {
  const folder = packageFolder(root, 'snappify');
  // The unrelated release of the same name has no exports map.
  const isOurs = folder ? 'exports' in readManifest(folder) : isInstalled(root, 'snappify');
  if (isOurs) return undefined;
  const other = folder ? ' (the installed "snappify" is an unrelated package)' : '';
  return {
    what: `a local install of Snappify, which the tests import${other}`,
    command: installSelfCommand(root),
  };
}
