import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The largest files start first, and two of them share a long install, which both would then make. */
class InstallsApart extends BaseSequencer {
  async sort(files) {
    const sorted = await super.sort(files);
    const at = sorted.findIndex(({ moduleId }) => moduleId.endsWith('/data/data.test.ts'));
    if (at !== -1) sorted.splice(Math.floor(sorted.length / 3), 0, ...sorted.splice(at, 1));
    return sorted;
  }
}

export default defineConfig(({ mode }) => ({
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: [
      'test/promises/stored*/**',
      '**/node_modules/**',
      ...(mode === 'wide' ? [] : ['**/*.wide.test.ts']),
    ],
    tags: [{ name: 'wide', description: 'Too slow for CI. `npm run test:wide` runs it.' }],
    sequence: { sequencer: InstallsApart },
    globalSetup: 'test/support/build.ts',
    // Many tests install packages or start a real runner.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
}));
