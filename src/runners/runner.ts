import type { RunnerSetup } from '../project/runner-setup.ts';
import type { SnapshotMode } from './report.ts';

/** What differs between Jest and Vitest in a run of tests. */
export interface TestRunner {
  /** The flags that have it report, and keep to the mode. */
  flagsFor(run: { mode: SnapshotMode; isQuiet: boolean; results: string }): string[];
  /** Whether its reporter tells of each file as it goes. */
  showsProgress(isQuiet: boolean): boolean;
  shuffle(root: string): string[];
  /** Empty where test files cannot share their modules. */
  shareModules: string[];
  stopAfter(failures: number): string[];
  /** The key under which a snapshot of this name is stored. */
  keyOf(root: string, name: string): string;
  /** The first line of a new snapshot file. */
  header(root: string): string;
  /** What a config says where it keeps snapshots elsewhere, and how to ask where that is. */
  movesSnapshots: RegExp;
  askSnapshotFiles(root: string, setup: RunnerSetup, tests: string[]): string[];
}
