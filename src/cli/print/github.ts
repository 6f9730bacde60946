import path from 'node:path';
import fs from 'node:fs';
import { relativeTo } from '../../model/support/paths.ts';
import type { Group } from '../../review/groups.ts';
import { changeLines, headingOf } from './review-summary.ts';

/** GitHub refuses a summary of more than 1 MiB. */
const MAX_BYTES = 1_000_000;
const MAX_ANNOTATIONS = 10;

const asMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Under GitHub Actions, writes the job's summary and annotates the sources. */
export function tellGitHub(
  root: string,
  sections: string[],
  groups: (Group & { line?: number })[],
): void {
  const {
    GITHUB_ACTIONS,
    GITHUB_STEP_SUMMARY: summary,
    GITHUB_WORKSPACE: workspace = root,
  } = process.env;
  if (GITHUB_ACTIONS !== 'true') return;
  if (summary) {
    let left = MAX_BYTES - (fs.statSync(summary, { throwIfNoEntry: false })?.size ?? 0);
    const fitting = sections.filter((text) => {
      const size = Buffer.byteLength(text) + 2;
      if (size > left) return false;
      left -= size;
      return true;
    });
    const rest = fitting.length < sections.length ? ['The rest is in the log.'] : [];
    fs.appendFileSync(summary, `${[...fitting, ...rest].join('\n\n')}\n`);
  }
  for (const group of groups.filter(({ cause }) => cause).slice(0, MAX_ANNOTATIONS)) {
    const file = relativeTo(workspace, path.join(root, group.cause!));
    console.error(
      `::notice file=${asProperty(file)},line=${group.line ?? 1},title=${asProperty(headingOf(group))}::${asMessage(changeLines(group).join('\n'))}`,
    );
  }
}
