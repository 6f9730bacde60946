import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { createFormatter } from '../generate/write/format.ts';
import { SnappifyError } from '../model/errors.ts';
import { declaredRange, isInstalled } from '../project/installed.ts';
import { readText } from '../store/read-text.ts';
import { writeFile } from '../store/write-file.ts';

/** One thing that `init` does to a project. Paths are from its root. */
export type Change =
  | { kind: 'run'; command: string; adds?: string[] }
  /** `edit` is given the text as it is then, since an install may have changed it. */
  | { kind: 'write'; file: string; edit: (text: string | undefined) => string }
  /** An edit that cannot be made safely, and that the user must make first. */
  | { kind: 'manual'; file: string; text: string };

export const textIn = (root: string, file: string): string | undefined =>
  readText(path.resolve(root, file));

function run(root: string, { command, adds = [] }: Extract<Change, { kind: 'run' }>): void {
  // Through a shell, so that it is the very line that was shown, and Windows finds `npm.cmd`.
  if (spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status === 0) return;
  // pnpm also fails where it has installed all, and has only left out some build scripts.
  const isThere = (name: string): boolean =>
    declaredRange(root, name) !== undefined && isInstalled(root, name);
  if (adds.length > 0 && adds.map((added) => added.replace(/(?<=.)@.*/, '')).every(isThere)) return;
  throw new SnappifyError({
    cause: `This command failed: ${command}`,
    remedy:
      'Mend what it printed above, or install those packages your own way. Then run init again.',
  });
}

/** Code is formatted if it is new, or was as Prettier would have it. */
export async function applyChanges(root: string, changes: Change[]): Promise<void> {
  const formatter = createFormatter(root);
  try {
    for (const change of changes) {
      if (change.kind === 'run') run(root, change);
      if (change.kind !== 'write') continue;
      const file = path.resolve(root, change.file);
      const before = readText(file);
      const after = change.edit(before);
      const isFormatted =
        /\.[cm]?[jt]sx?$/.test(file) &&
        (before === undefined || (await formatter.format(before, file)) === before);
      writeFile(
        path.dirname(file),
        file,
        isFormatted ? await formatter.format(after, file) : after,
      );
    }
  } finally {
    await formatter.close();
  }
}
