import type { VisualSettings } from '../../model/visual-settings.ts';
import type { ReportFolder } from '../report/report-folder.ts';
import { faultsOf, type Capture, type Result } from '../results.ts';
import type { Baselines } from './baselines.ts';
import { compare } from './compare.ts';

export interface Judging {
  baselines: Baselines;
  report: ReportFolder;
  settings: VisualSettings;
  update: boolean;
}

/** Compares a picture with its baseline, and approves it if asked to. A failed case never is. */
export function checkPicture(
  capture: Capture,
  picture: Buffer | undefined,
  judging: Judging,
): Result {
  const { baselines, report, settings, update } = judging;
  if (!picture) return { ...capture, status: 'failed', images: {} };
  const after = report.addImage(picture);
  if (faultsOf(capture).length > 0) return { ...capture, status: 'failed', images: { after } };

  const baseline = baselines.read(capture.name);
  const difference = baseline && compare(baseline, picture, settings);
  if (baseline && !difference) return { ...capture, status: 'same', images: { after } };

  const images =
    baseline && difference?.image
      ? { before: report.addImage(baseline), after, difference: report.addImage(difference.image) }
      : { after };
  const result = { ...capture, change: difference?.description, images };
  if (update) {
    baselines.write(capture.name, picture);
    return { ...result, status: 'approved' };
  }
  return baseline
    ? { ...result, status: 'changed' }
    : { ...result, status: 'missing', approvedOn: baselines.systemsThatHave(capture.name) };
}
