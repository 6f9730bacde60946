import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    include: [mode === 'wide' ? 'test/**/*.wide.test.ts' : 'test/**/*.test.{ts,tsx}'],
    exclude: [
      'test/promises/stored*/**',
      '**/node_modules/**',
      ...(mode === 'wide' ? [] : ['**/*.wide.test.ts']),
    ],
    globalSetup: 'test/support/build.ts',
    // Many tests install packages or start a real runner.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
}));
