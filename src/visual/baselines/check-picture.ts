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
  const approved = baselines.readViolations(capture.name);
  const violations = capture.violations?.map((each) => ({
    ...each,
    isNew: each.elements.length > (approved.get(each.rule) ?? 0),
  }));
  const broken = (violations ?? []).filter(({ isNew }) => isNew).map(({ rule }) => rule);
  if (update && violations) baselines.writeViolations(capture.name, violations);
  if (baseline && !difference && broken.length === 0)
    return { ...capture, violations, status: 'same', images: { after } };

  const images =
    baseline && difference?.image
      ? { before: report.addImage(baseline), after, difference: report.addImage(difference.image) }
      : { after };
  const changes = [
    difference?.description,
    baseline && broken.length > 0 && `it now breaks ${broken.join(', ')}`,
  ];
  const result = {
    ...capture,
    violations,
    change: changes.filter(Boolean).join(', and ') || undefined,
    images,
  };
  if (update) {
    baselines.write(capture.name, picture);
    return { ...result, status: 'approved' };
  }
  return baseline
    ? { ...result, status: 'changed' }
    : { ...result, status: 'missing', approvedOn: baselines.systemsThatHave(capture.name) };
}
