import fs from 'node:fs';
import path from 'node:path';
import type { CaseFile } from '../../model/case.ts';
import { findUp, isBelow } from '../../model/support/paths.ts';
import { baselineStem, PICTURES_FOLDER } from '../../store/baseline-name.ts';
import { writeCaseFile } from '../../store/case-file.ts';
import { filesBelow } from '../../store/files-below.ts';
import { readSnapshots, writeSnapshots } from '../../store/snapshot-file.ts';
import { removeFile, writeFile } from '../../store/write-file.ts';
import type { Collected } from '../collect.ts';
import type { Job } from '../job.ts';
import { snapshotFileOf } from '../snapshot-files.ts';
import { testPathOf } from '../write/test-path.ts';

/** Where the baselines of one component are, and under which name. */
export interface Home {
  source: string;
  component: string;
  /** Its written test. Absent where it has none. */
  test?: string;
}

/** The name that a snapshot goes by from now on, or undefined if it is another component's. */
function renamed(
  name: string,
  from: Home,
  to: Home,
  titles: Map<string, string>,
): string | undefined {
  if (!name.startsWith(`${from.component} `)) return undefined;
  const [, arrow, rest] = /^( > | )(.*)$/s.exec(name.slice(from.component.length))!;
  const title = rest!.replace(/ \d+$/, '');
  return to.component + arrow! + (titles.get(title) ?? title) + rest!.slice(title.length);
}

/** With `keeps`, the earlier test still runs, so its snapshots are copied. */
function carrySnapshots(
  job: Job,
  from: Home,
  to: Home,
  titles: Map<string, string>,
  keeps: boolean,
): void {
  const { root } = job;
  if (from.test === undefined || to.test === undefined) return;
  const [before, after] = [from.test, to.test].map((test) =>
    path.resolve(root, snapshotFileOf(job, test)),
  );
  const old = readSnapshots(before!);
  if (!old) return;
  const target =
    before === after
      ? old
      : (readSnapshots(after!) ?? { ...old, snapshots: new Map<string, string>() });
  const moves = [...old.snapshots].flatMap(([name, text]) => {
    const next = renamed(name, from, to, titles);
    return next === undefined ? [] : [{ name, next, text }];
  });
  if (moves.length === 0) return;
  for (const { name } of keeps ? [] : moves) old.snapshots.delete(name);
  for (const { next, text } of moves) target.snapshots.set(next, text);
  writeSnapshots(root, after!, target);
  if (old !== target && !keeps) writeSnapshots(root, before!, old);
}

function carryPictures(
  { root, settings }: Job,
  from: Home,
  to: Home,
  titles: Map<string, string>,
): void {
  const target = path.resolve(root, settings.testsRoot, PICTURES_FOLDER);
  const folder =
    (from.test && findUp(path.resolve(root, from.test, '..'), PICTURES_FOLDER)) ?? target;
  for (const system of fs.existsSync(folder) && isBelow(root, folder)
    ? fs.readdirSync(folder)
    : []) {
    const pictures = filesBelow(path.join(folder, system, from.source));
    for (const [title, next] of pictures.length > 0 ? titles : []) {
      const [before, after] = [
        path.join(folder, system, baselineStem(from.source, { component: from.component, title })),
        path.join(
          target,
          system,
          baselineStem(to.source, { component: to.component, title: next }),
        ),
      ];
      for (const file of before === after
        ? []
        : pictures.filter((each) => each.startsWith(before))) {
        writeFile(target, after + file.slice(before.length), fs.readFileSync(file));
        removeFile(folder, file);
      }
    }
  }
}

/** Takes a component's snapshots and pictures to another file, name or titles. `titles` maps each case's. */
export function carryBaselines(
  job: Job,
  from: Home,
  to: Home,
  titles: Map<string, string>,
  keeps = false,
): void {
  carrySnapshots(job, from, to, titles, keeps);
  carryPictures(job, from, to, titles);
}

/** Stores a source's cases. Those that a renamed prop gave another title keep their baselines. */
export function saveCases(job: Job, { analysis, retitled }: Collected, caseFile: CaseFile): void {
  const source = analysis.file;
  for (const { component, titles } of retitled) {
    const home = { source, component, test: testPathOf(job, source) };
    carryBaselines(job, home, home, titles);
  }
  writeCaseFile(job.root, source, caseFile);
  job.watched?.wrote(source, caseFile);
}
