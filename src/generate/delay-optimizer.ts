import v8 from 'node:v8';

/** About ten times the default, by V8's major version. V8 complains of a flag that it lacks. */
const FLAGS: Record<number, string> = {
  11: '--interrupt-budget=700000',
  12: '--invocation-count-for-turbofan=30000',
  13: '--invocation-count-for-turbofan=30000',
};

/**
 * In a run of seconds, most of what V8 optimizes in the background is done with before that pays,
 * and the work takes a core from the compiler and from Prettier. This leaves it the hottest code.
 */
export function delayOptimizer(): void {
  const flag = FLAGS[Number.parseInt(process.versions.v8)];
  if (flag) v8.setFlagsFromString(flag);
}
