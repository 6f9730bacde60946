import { inTurns, peakMemory, ratio, seconds, time } from './support/measure.js';
import { CLI, generatedProject } from './support/projects.js';

function coldRun(measure, count) {
  const { root, args } = generatedProject(count);
  return measure(root, [CLI, ...args]);
}

export async function benchScale(rounds) {
  const { small, large } = await inTurns(rounds, {
    small: () => coldRun(time, 300),
    large: () => coldRun(time, 3000),
  });
  // A run of its own, since looking at the processes takes time from them.
  const memory = await coldRun(peakMemory, 3000);
  return [
    `a cold run on 300 components: ${seconds(small)}`,
    `a cold run on 3,000 components: ${ratio(large, small)}`,
    `peak memory for 3,000, with the compiler's process: ${memory.toFixed(0)} MB`,
  ];
}
