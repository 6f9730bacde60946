import { configCommandOf, configsIn } from '../../project/ask-runner.ts';
import { builtFile } from '../../project/built-file.ts';
import { versionOf } from '../../project/installed.ts';
import { askScript, outputOf } from '../ask-script.ts';
import type { TestRunner } from '../runner.ts';

function isAtLeast(root: string, wantedMajor: number, wantedMinor = 0): boolean {
  const [major = 0, minor = 0] = (versionOf(root, 'jest') ?? '').split('.').map(Number);
  return major > wantedMajor || (major === wantedMajor && minor >= wantedMinor);
}

/** A resolver may be in TypeScript, so Jest's own code loads it. */
const RESOLVE = `
const [config, tests] = JSON.parse(fs.readFileSync(process.argv[1], 'utf8'));
const { buildSnapshotResolver } = require('module').createRequire(config.testRunner)('jest-snapshot');
Promise.resolve(buildSnapshotResolver(config)).then((resolver) =>
  fs.writeFileSync(process.argv[1], JSON.stringify(tests.map((test) => resolver.resolveSnapshotPath(test)))));`;

export const jest: TestRunner = {
  flagsFor: ({ mode, isQuiet, results }) => [
    mode === 'compare' ? '--ci' : '--ci=false',
    // After a bail, Jest 27 exits before it has written its results.
    '--bail=0',
    // A reporter of ours would take the place of the user's, which a run in CI may need.
    ...(isQuiet
      ? [
          '--forceExit',
          '--reporters=default',
          `--reporters=${builtFile('cjs/entries/jest-reporter.js')}`,
        ]
      : ['--json', `--outputFile=${results}`]),
  ],
  showsProgress: (isQuiet) => isQuiet,
  shuffle: (root) => (isAtLeast(root, 29, 5) ? ['--randomize'] : []),
  shareModules: [],
  stopAfter: () => [],
  keyOf: (root, name) =>
    isAtLeast(root, 30) ? name.replaceAll('\r', '\\r').replaceAll('\n', '\\n') : name,
  // Jest refuses a file whose link is not that of its own version.
  header: (root) =>
    `// Jest Snapshot v1, ${isAtLeast(root, 30) ? 'https://jestjs.io/docs/snapshot-testing' : 'https://goo.gl/fbAQLP'}`,
  movesSnapshots: /\bsnapshotResolver\b/,
  askSnapshotFiles(root, setup, tests) {
    const configs = configsIn<{ snapshotResolver?: string }>(
      setup,
      outputOf(configCommandOf(root, setup)),
    );
    const config = configs.find(({ snapshotResolver }) => snapshotResolver) ?? configs[0];
    return askScript(root, setup, ['--eval', RESOLVE], [config, tests]);
  },
};
