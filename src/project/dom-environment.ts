import { isInstalled } from './installed.ts';
import { isWrapped, type RunnerSetup } from './runner-setup.ts';

export interface DomEnvironment {
  /** The pragma that a test needs, unless the project's config already gives it a DOM. */
  docblock?: string;
  /** The package that supplies the DOM, where the project must install one itself. */
  package?: string;
  isBrowser?: true;
}

/** Packages by the name that selects them; the first is the default. */
const PACKAGES: Record<RunnerSetup['runner'], Record<string, string>> = {
  jest: {
    jsdom: 'jest-environment-jsdom',
    '@happy-dom/jest-environment': '@happy-dom/jest-environment',
  },
  vitest: { jsdom: 'jsdom', 'happy-dom': 'happy-dom' },
};

/** `given` is the environment that the runner is known to give. */
export function findDomEnvironment(
  root: string,
  setup: RunnerSetup,
  given?: string,
): DomEnvironment {
  const { runner, environment: flagged, config } = setup;
  const packages = PACKAGES[runner];
  if (given) return given === 'browser' ? { isBrowser: true } : { package: packages[given] };
  const settings = config.matchAll(/\b(?:testE|e)nvironment["']?\s*[:=]\s*["'`]([^"'`]+)/g);
  const chosen = flagged ? [flagged] : [...settings].map(([, name]) => name!);
  if (isWrapped(setup)) return flagged === 'node' ? { docblock: '@jest-environment jsdom' } : {};

  // With several projects, there is no telling which of them the written tests fall in.
  const isSplit = /\b(?:projects|workspace|environmentMatchGlobs)["']?\s*:/.test(config);
  if (!isSplit && /\bbrowser\s*:\s*\{[^}]*enabled\s*:\s*true/.test(config))
    return { isBrowser: true };
  const [first] = chosen;
  if (!isSplit && first && chosen.every((name) => /dom/i.test(name))) {
    return { package: packages[first.replace(/^jest-environment-/, '')] };
  }
  const names = Object.keys(packages);
  const name =
    names.find((known) => chosen.includes(known)) ??
    names.find((known) => isInstalled(root, packages[known]!)) ??
    'jsdom';
  return { docblock: `@${runner}-environment ${name}`, package: packages[name] };
}
