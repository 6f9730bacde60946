import type { Config } from '../../config/types.ts';
import { vitestWorker } from '../runner.ts';
import type { OlderOptions } from './older-options.ts';
import { positionOfCall, type Position } from './position.ts';

interface Configured {
  options: Config & OlderOptions;
  position: Position;
  /** Vitest may run several test files in one global scope. */
  testFile?: string;
}

// On the global object, since a setup file and a test may load different builds of this module.
const STATE = Symbol.for('snappify.configured');

/** The calls of `configure` that apply to the running test file, latest first. */
export const configured = (): Configured[] =>
  ((Reflect.get(globalThis, STATE) ?? []) as Configured[]).filter(
    ({ testFile }) => testFile === vitestWorker()?.filepath,
  );

/** Sets overrides for every `snap()`, `mount()` and `fixture()` after it. A later call adds to an earlier one. */
export function configure(options: Config & OlderOptions): void {
  const call = { options, position: positionOfCall(configure), testFile: vitestWorker()?.filepath };
  Reflect.set(globalThis, STATE, [call, ...configured()]);
}
