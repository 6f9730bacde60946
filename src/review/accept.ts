import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { snapshotPathOf } from '../generate/write/test-path.ts';
import { groupBy } from '../model/support/group-by.ts';
import { majorOf } from '../project/installed.ts';
import type { Runner } from '../project/runner-setup.ts';
import { readSnapshots, writeSnapshots } from '../store/snapshot-file.ts';
import { applyEdits } from './edits.ts';
import type { Occurrence } from './groups.ts';

/** Stores these edits. Any other change in the same snapshot stays open. */
export function acceptEdits({ root, toolchain }: Job, occurrences: Occurrence[]): void {
  const accepted = new Set(occurrences.map(({ edit }) => edit));
  const snapshots = [...new Set(occurrences.map(({ snapshot }) => snapshot))];
  for (const inFile of groupBy(snapshots, ({ test }) => test)) {
    const file = path.resolve(root, snapshotPathOf(inFile[0]!.test));
    const stored = readSnapshots(file) ?? {
      header: headerFor(root, toolchain.runner),
      snapshots: new Map<string, string>(),
    };
    for (const { name, earlier = [], later, edits } of inFile) {
      const own = edits.filter((edit) => accepted.has(edit));
      const lines = own.length === edits.length ? later : applyEdits(earlier, own);
      stored.snapshots.set(name, lines.length > 1 ? `\n${lines.join('\n')}\n` : lines[0]!);
    }
    writeSnapshots(root, file, stored);
  }
}

/** Jest refuses a file whose link is not that of its own version. */
function headerFor(root: string, runner: Runner): string {
  if (runner === 'vitest') return '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html';
  const isRecent = (majorOf(root, 'jest') ?? 0) >= 30;
  return `// Jest Snapshot v1, ${isRecent ? 'https://jestjs.io/docs/snapshot-testing' : 'https://goo.gl/fbAQLP'}`;
}
