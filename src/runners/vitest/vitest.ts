import { vitestOptionsOf } from '../../project/ask-runner.ts';
import { builtFile } from '../../project/built-file.ts';
import { askScript } from '../ask-script.ts';
import type { TestRunner } from '../runner.ts';

const RESOLVE = `
const [options, tests] = JSON.parse(fs.readFileSync(process.argv[1], 'utf8'));
const vitest = await (await import('vitest/node')).createVitest('test', options);
const { serializedConfig: config = vitest.config } = vitest.projects[0];
fs.writeFileSync(process.argv[1], JSON.stringify(tests.map((test) => vitest.snapshot.resolvePath(test, { config }))));
process.exit();`;

export const vitest: TestRunner = {
  // The reporter sets the mode, since no flag does in every version.
  flagsFor: () => [
    '--reporter=default',
    `--reporter=${builtFile('esm/runners/vitest/reporter.js')}`,
  ],
  showsProgress: () => true,
  shuffle: () => ['--sequence.shuffle'],
  shareModules: ['--no-isolate'],
  stopAfter: (failures) => [`--bail=${failures}`],
  keyOf: (_root, name) => name,
  header: () => '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html',
  movesSnapshots: /\bresolveSnapshotPath\b/,
  askSnapshotFiles: (root, setup, tests) =>
    askScript(
      root,
      setup,
      ['--input-type=module', '--eval', RESOLVE],
      [vitestOptionsOf(setup), tests],
    ),
};
