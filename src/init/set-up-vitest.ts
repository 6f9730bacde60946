import { isInstalled, majorOf } from '../project/installed.ts';
import type { RunnerSetup } from '../project/runner-setup.ts';
import { aliasesOf } from '../project/tsconfig.ts';
import type { SetUp } from './set-up-jest.ts';

/** Their Vite plugins serve a whole application, and cannot load one component for a test. */
const FRAMEWORKS = ['@react-router/dev', '@remix-run/dev', '@tanstack/react-start', 'vike'];

/** A new Vitest reads the project's Vite config as it is, and needs its own only without one. */
export function setUpVitest(root: string, { configFile, config }: RunnerSetup): SetUp {
  if (configFile && !FRAMEWORKS.some((name) => config.includes(name)))
    return { packages: [], changes: [] };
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
    "  test: { environment: 'jsdom' },",
    '};\n',
  ];
  return {
    packages: [
      ...(isInstalled(root, 'vite') ? [] : ['vite@8']),
      ...(hasAliases ? ['vite-tsconfig-paths'] : []),
    ],
    changes: [{ kind: 'write', file: 'vitest.config.mjs', edit: () => lines.join('\n') }],
  };
}
