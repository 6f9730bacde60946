import type { Snapshot } from '../../render/mounted-tree.ts';
import { globalValue } from '../../runner.ts';

/** The global place of a function that puts stand-ins into a text. A browser has none. */
export const HIDE_VALUES = Symbol.for('snappify.hideValues');

/** A variable's value can get past its stand-in, as when a setup file has read it or a bundler has inlined it. */
export function hideLeakedValues(snapshots: Snapshot[]): void {
  const hide = globalValue<() => ((text: string) => string) | undefined>(HIDE_VALUES)?.();
  if (!hide) return;
  for (const snapshot of snapshots) {
    snapshot.copy.rewrite(hide);
    snapshot.did &&= snapshot.did.map(hide);
  }
}
