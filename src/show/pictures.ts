import fs from 'node:fs';
import path from 'node:path';
import type { Job } from '../generate/job.ts';
import { baselineName } from '../store/baseline-name.ts';
import { cacheFolderOf } from '../store/root.ts';
import { writeFile } from '../store/write-file.ts';
import { type Camera, photographCases, type PictureCase } from '../visual/photograph-cases.ts';
import { unstyledNotice } from '../visual/set-up.ts';

interface State {
  warnings: string[];
  pictures?: string[];
}

/** The files go into the cache, where they replace the earlier ones of the same sources. */
export async function addPictures(
  job: Job,
  cases: Map<State, PictureCase>,
  camera: Camera,
): Promise<void> {
  const folder = path.join(cacheFolderOf(job.root), 'show');
  const taken = await photographCases(job, [...cases.values()], camera);
  for (const { source } of cases.values())
    fs.rmSync(path.join(folder, source), { recursive: true, force: true });
  const states = [...cases.keys()];
  states[0]?.warnings.push(...unstyledNotice(job.root, camera.settings));
  for (const [at, state] of states.entries()) {
    const result = taken[at]!;
    if (result.error !== undefined) state.warnings.push(`No picture. ${result.error}`);
    else
      state.pictures = result.pictures.map(({ capture, png }) => {
        const file = path.join(folder, baselineName(capture.source, capture, capture.variant));
        writeFile(folder, file, png);
        return file;
      });
  }
}
