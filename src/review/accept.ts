import type { Job } from '../generate/job.ts';
import { groupBy } from '../model/support/group-by.ts';
import { RUNNERS } from '../runners/runners.ts';
import { readSnapshots, writeSnapshots } from '../store/snapshot-file.ts';
import { applyEdits } from './edits.ts';
import type { Occurrence } from './groups.ts';

/** The one place where a stored snapshot changes. Stores these edits; any other change in the same snapshot stays open. */
export function acceptEdits({ root, toolchain }: Job, occurrences: Occurrence[]): void {
  const accepted = new Set(occurrences.map(({ edit }) => edit));
  const snapshots = [...new Set(occurrences.map(({ snapshot }) => snapshot))];
  for (const { onAccept } of snapshots) onAccept?.();
  const inFiles = snapshots.filter(({ onAccept }) => !onAccept);
  for (const inFile of groupBy(inFiles, ({ test }) => test)) {
    const { file } = inFile[0]!;
    const stored = readSnapshots(file) ?? {
      header: RUNNERS[toolchain.runner].header(root),
      snapshots: new Map<string, string>(),
    };
    for (const { name, earlier = [], later, edits } of inFile) {
      if (!later) {
        stored.snapshots.delete(name);
        continue;
      }
      const own = edits.filter((edit) => accepted.has(edit));
      const lines = own.length === edits.length ? later : applyEdits(earlier, own);
      stored.snapshots.set(name, lines.length > 1 ? `\n${lines.join('\n')}\n` : lines[0]!);
    }
    writeSnapshots(root, file, stored);
  }
}
