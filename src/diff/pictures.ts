import type { Job } from '../generate/job.ts';
import { groupBy } from '../model/support/group-by.ts';
import { count } from '../model/support/text.ts';
import { cacheFolderOf } from '../store/root.ts';
import { compare } from '../visual/baselines/compare.ts';
import { systemOf } from '../visual/browser/launch.ts';
import { type Camera, photographCases, type PictureCase } from '../visual/photograph-cases.ts';
import { reportPage } from '../visual/report/page.ts';
import { ReportFolder } from '../visual/report/report-folder.ts';
import type { FileFailure, Result } from '../visual/results.ts';
import { settingsOf, unstyledNotice } from '../visual/set-up.ts';
import type { Diff } from './result.ts';

/** One case on both sides. A new state has no `before`. */
export interface PicturePair {
  before?: PictureCase;
  after: PictureCase;
}

/** Photographs both sides, and writes a report of the pictures that differ into the project's cache. */
export async function comparePictures(
  root: string,
  [base, head]: [Job, Job],
  pairs: PicturePair[],
  camera: Camera,
): Promise<Pick<Diff, 'pictures' | 'unknown' | 'notices'>> {
  const old = pairs.flatMap(({ before }) => before ?? []);
  // The base may have had other style sheets. The viewports must be the same.
  const { stylesheets = [] } = old[0] ? settingsOf(base, old[0].source) : {};
  const settings = { ...camera.settings, stylesheets };
  const earlier = await photographCases(base, old, { ...camera, settings });
  const later = await photographCases(
    head,
    pairs.map(({ after }) => after),
    camera,
  );

  const report = new ReportFolder(cacheFolderOf(root), 'diff');
  const results: Result[] = [];
  const failures: (FileFailure & { component: string })[] = [];
  let same = 0;
  for (const [at, { before, after }] of pairs.entries()) {
    const [was, is] = [before && earlier[old.indexOf(before)]!, later[at]!];
    const { source, suite } = after;
    if (is.error !== undefined || was?.error !== undefined) {
      const message = is.error ?? `At the base: ${was!.error}`;
      failures.push({ source, component: suite.component.name, message });
      continue;
    }
    for (const [variant, { capture, png }] of is.pictures.entries()) {
      const baseline = was?.pictures[variant]!.png;
      const difference = baseline && compare(baseline, png, camera.settings);
      if (baseline && !difference) same += 1;
      else
        results.push({
          ...capture,
          status: baseline ? 'changed' : 'missing',
          change: difference?.description,
          images: {
            before: baseline && report.addImage(baseline),
            after: report.addImage(png),
            difference: difference?.image && report.addImage(difference.image),
          },
        });
    }
  }
  const failed = groupBy(failures, ({ source, component }) => `${source}#${component}`).map(
    ([first]) => first!,
  );
  const notices = unstyledNotice(root, camera.settings);
  const page = reportPage({
    system: systemOf(camera.program),
    results,
    failures: failed,
    obsolete: [],
    notices:
      same > 0 ? [...notices, `Left out: ${count(same, 'picture')} with no change.`] : notices,
  });
  return {
    pictures: {
      report: report.finish(page),
      same,
      changed: results
        .filter(({ change }) => change)
        .map(({ source, component, title, variant, change, images }) => ({
          source,
          component,
          title,
          variant,
          change: change!,
          images,
        })),
    },
    unknown: failed.map(({ message, ...place }) => ({
      ...place,
      reason: `no picture. ${message.split('\n')[0]}`,
    })),
    notices,
  };
}
