import { createRandomness } from '../../../model/pinned.ts';
import { isTestRunning, runningTestPath } from '../../runner.ts';
import { isMock } from '../patches.ts';

const IS_OURS = Symbol.for('snappify.random');

/** The file that called `callee`, without the cost of a printed stack. */
function callerOf(callee: () => number): string {
  const earlier = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const holder: { stack?: unknown } = {};
  Error.prepareStackTrace = (_, sites) => sites[0]?.getFileName();
  try {
    Error.captureStackTrace(holder, callee);
    return typeof holder.stack === 'string' ? holder.stack : '';
  } finally {
    Object.defineProperty(Error, 'prepareStackTrace', earlier ?? { value: undefined });
  }
}

/** By the file's name alone, which is the same on every machine. */
function seriesFor(file: string): () => number {
  const { random } = createRandomness();
  const name = file.replace(/\?.*/, '').split(/[\\/]/).at(-1)!;
  const skipped = name.split('').reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 4093, 0);
  for (let turn = 0; turn < skipped; turn++) random();
  return random;
}

/** Gives each of the project's modules a series of its own while it loads, as sample data takes. */
export function pinRandomnessAtLoad(): void {
  const real = Math.random;
  if (IS_OURS in real || !('captureStackTrace' in Error)) return;
  const series = new Map<string, () => number>();
  function random(): number {
    const test = isTestRunning() ? undefined : runningTestPath();
    const file = test ? callerOf(random) : '';
    if (!file || file.endsWith(test!) || /^node:|node_modules/.test(file)) return real();
    const key = `${test}\n${file}`;
    if (!series.has(key)) series.set(key, seriesFor(file));
    return series.get(key)!();
  }
  // The user's own mock stays as it is.
  if (!isMock(real)) Math.random = Object.assign(random, { [IS_OURS]: true });
}
