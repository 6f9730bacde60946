import path from 'node:path';
import { relativeTo } from '../model/support/paths.ts';
import { configText, findConfig } from '../project/config-text.ts';
import { usesYarn1 } from '../project/install-command.ts';
import { declaredRange, isInstalled, majorOf } from '../project/installed.ts';
import { readManifest, type Manifest } from '../project/manifest.ts';
import type { RunnerSetup } from '../project/runner-setup.ts';
import { aliasesOf } from '../project/tsconfig.ts';
import { projectFolders } from '../project/workspace.ts';
import type { Change } from './change.ts';
import { configChange } from './config-change.ts';
import { editJson } from './edit-config.ts';
import type { SetUp } from './set-up-jest.ts';

/** Their Vite plugins serve a whole application, and cannot load one component for a test. */
const FRAMEWORKS = ['@react-router/dev', '@remix-run/dev', '@tanstack/react-start', 'vike'];

/** Yarn 1 gives Vitest the newest Vite beside the project's own, and then fails to link either. */
function shareViteChanges(root: string): Change[] {
  const range = declaredRange(root, 'vite');
  const top = projectFolders(root).at(-1)!;
  const isPinned = Object.keys(readManifest(top).resolutions ?? {}).some((name) =>
    /^(\*\*\/)?(vitest\/)?vite$/.test(name),
  );
  if (!range || isPinned || !usesYarn1(root)) return [];
  const edit = (text: string | undefined): string =>
    editJson<Manifest>(
      text,
      (manifest) => ((manifest.resolutions ??= {})['**/vitest/vite'] = range),
    );
  return [{ kind: 'write', file: relativeTo(root, path.join(top, 'package.json')), edit }];
}

/** Next.js takes a list of names for plugins, and Vite refuses that. No test needs their output. */
function refusesPostcss(root: string): boolean {
  const file = findConfig(root, ['postcss.config', '.postcssrc']);
  return file !== undefined && /plugins["']?\s*:\s*\[\s*\[?\s*["']/.test(configText(file));
}

export const postcssChanges = (root: string, { configFile, config }: RunnerSetup): Change[] =>
  configFile && refusesPostcss(root) && !/\bpostcss\b/.test(config)
    ? [configChange(root, relativeTo(root, configFile), { css: { postcss: { plugins: [] } } })]
    : [];

/** A new Vitest reads the project's Vite config as it is, and needs its own only without one. */
export function setUpVitest(root: string, { configFile, config }: RunnerSetup): SetUp {
  // Before version 4 that plugin adds its Fast Refresh in tests too, where it throws.
  const isUnfit =
    FRAMEWORKS.some((name) => config.includes(name)) ||
    (/@vitejs\/plugin-react["']/.test(config) && (majorOf(root, '@vitejs/plugin-react') ?? 4) < 4);
  if (configFile && !isUnfit) return { packages: [], changes: shareViteChanges(root) };
  const { baseUrl, paths } = aliasesOf(root);
  const hasAliases = baseUrl !== undefined || paths.length > 0;
  const jsx =
    (majorOf(root, 'vite') ?? 8) >= 8
      ? "oxc: { jsx: { runtime: 'automatic' } }"
      : "esbuild: { jsx: 'automatic' }";
  const lines = [
    ...(hasAliases ? ["import tsconfigPaths from 'vite-tsconfig-paths';", ''] : []),
    'export default {',
    ...(hasAliases ? ['  plugins: [tsconfigPaths()],'] : []),
    `  ${jsx},`,
    ...(refusesPostcss(root) ? ['  css: { postcss: { plugins: [] } },'] : []),
    "  test: { environment: 'jsdom' },",
    '};\n',
  ];
  return {
    packages: [
      ...(isInstalled(root, 'vite') ? [] : ['vite@8']),
      ...(hasAliases ? ['vite-tsconfig-paths'] : []),
    ],
    changes: [
      ...shareViteChanges(root),
      { kind: 'write', file: 'vitest.config.mjs', edit: () => lines.join('\n') },
    ],
  };
}
