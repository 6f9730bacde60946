import { inTurns, median, node, ratio, seconds, time } from './support/measure.js';
import { CLI, sourceProject } from './support/projects.js';

const FILES = 20;

function application() {
  const { root, components } = sourceProject('medusa');
  return { root, args: [CLI, ...components.slice(0, FILES), '--testsRoot=tests'] };
}

/** An application's written tests, each with its own modules and on shared ones, as `init` sets up. */
export async function benchSuite(rounds) {
  const { root, args } = application();
  await node(root, args);
  const vitest = (flag) => () =>
    time(root, ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=2', flag]);
  // The first run stores the snapshots, and every later one must match them.
  const { isolated, shared } = await inTurns(rounds, {
    isolated: vitest('--isolate'),
    shared: vitest('--no-isolate'),
  });
  return [
    `${FILES} files of an application, as Vitest runs them by default: ${seconds(isolated)}`,
    `on shared modules: ${ratio(shared, isolated)}`,
  ];
}

/** One run of `--tune`, whose search is the same each time. */
export async function benchTune() {
  const { root, args } = application();
  const start = performance.now();
  const { stdout } = await node(root, [...args, '--tune', '--json']);
  const whole = (performance.now() - start) / 1000;
  const each = JSON.parse(stdout).files.flatMap((file) => Object.values(file.seconds ?? {}));
  return [
    `${each.length} components of an application: ${seconds(whole / each.length)} each, all told`,
    `the search alone: median ${seconds(median(each))}, slowest ${seconds(Math.max(...each))}`,
  ];
}
