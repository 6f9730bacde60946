import { installCommand, installSelfCommand, restoreCommand } from './install-command.ts';
import { declaredRange, isInstalled, majorOf, packageFolder, versionOf } from './installed.ts';
import { readManifest } from './manifest.ts';

export interface Missing {
  what: string;
  command: string;
  /** The package that the command adds, where it does just that. */
  adds?: string;
}

/** The last majors that run on Node 20. */
const FOR_NODE_20: Record<string, string> = { vitest: '4', jest: '30', jsdom: '26' };

/** The last Vitest that runs on an older Vite, by Vite's major. */
const VITEST_BY_VITE: Record<number, string> = { 3: '0.34', 4: '0.34', 5: '3', 6: '4' };

/** The version to ask for, so that a package fits those that the project has. */
function fittingVersion(root: string, name: string): string | number | undefined {
  if (name === 'react-dom' || name === 'react-test-renderer') return versionOf(root, 'react');
  // React Native's presets are made for Jest 29.
  if (name === 'jest' && declaredRange(root, 'react-native')) return 29;
  if (['jest-environment-jsdom', '@jest/globals', '@types/jest'].includes(name)) {
    return majorOf(root, 'jest') ?? fittingVersion(root, 'jest');
  }
  const forOlderVite = VITEST_BY_VITE[majorOf(root, 'vite') ?? 0];
  if (name === 'vitest' && forOlderVite) return forOlderVite;
  return process.versions.node.startsWith('20.') ? FOR_NODE_20[name] : undefined;
}

/** Undefined for a listed package, which adding again would move to the development dependencies. */
function specifierOf(root: string, name: string): string | undefined {
  if (declaredRange(root, name)) return undefined;
  const version = fittingVersion(root, name);
  return version === undefined ? name : `${name}@${version}`;
}

export function installFitting(root: string, name: string): string {
  const specifier = specifierOf(root, name);
  return specifier ? installCommand(root, [specifier]) : restoreCommand(root);
}

export const missingPackage = (root: string, name: string, role: string): Missing | undefined =>
  isInstalled(root, name)
    ? undefined
    : {
        what: `${role} (${name})`,
        command: installFitting(root, name),
        adds: specifierOf(root, name),
      };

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

/** The packages that interactions need, and that the project lacks or has in too old a version. */
export const lackingForSteps = (root: string, { renderer }: { renderer: string }): string[] =>
  Object.entries({ '@testing-library/dom': 8, '@testing-library/user-event': 14 })
    .filter(
      ([name, least]) =>
        renderer === 'dom' && (!isInstalled(root, name) || (majorOf(root, name) ?? least) < least),
    )
    .map(([name]) => name);
