import { distinctFindings, type Finding } from '../model/finding.ts';
import { changedLinesIn } from './changed-lines.ts';
import type { Side, Subject } from './side.ts';
import type { ChangedFile } from './unreached.ts';

/** The working tree's findings that the base lacks. Where the base was not searched, only a changed line can have one. */
export function newFindings(
  [base, head]: [Side, Side],
  pairs: [old: Subject, now: Subject][],
  files: ChangedFile[],
): Finding[] {
  const changed = files.flatMap(({ file, before, after }) =>
    changedLinesIn(before, after).flatMap(({ line, lineAtBase }) =>
      lineAtBase === undefined ? `${file}:${line}` : [],
    ),
  );
  return distinctFindings(
    [...head.findings].flatMap(([suite, findings]) => {
      const [old] = pairs.find(([, now]) => now.suite === suite) ?? [];
      const earlier = old && base.findings.get(old.suite);
      const countIn = (list: Finding[], { cause }: Finding): number =>
        list.filter((other) => other.cause === cause).length;
      return findings.filter((finding) => {
        const before = earlier && countIn(earlier, finding);
        const hasGrown = before === undefined || countIn(findings, finding) > before;
        return before === 0 || (hasGrown && changed.includes(finding.at));
      });
    }),
  );
}
