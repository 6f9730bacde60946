import { diffArrays } from 'diff';

/** A line that differs. One that was only removed stands at the line that now follows it. */
export interface ChangedLine {
  line: number;
  text: string;
  /** Set for a removed line: its number at the base. */
  lineAtBase?: number;
}

const SAYS_NOTHING = /^(\/[/*]|\*|\{\/\*|[\])};,>]*$)/;

/** The lines that differ, and hold more than a comment or a bracket. */
export function changedLinesIn(before: string, after: string): ChangedLine[] {
  const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());
  const parts = diffArrays(linesOf(before), linesOf(after));
  let [old, now] = [1, 1];
  return parts.flatMap(({ added, removed, value }, index) => {
    const [firstOld, first] = [old, now];
    if (!added) old += value.length;
    if (!removed) now += value.length;
    const next = parts[index + 1];
    const isReplaced = next?.added && next.value.some((text) => !SAYS_NOTHING.test(text));
    if (!added && (!removed || isReplaced)) return [];
    return value.flatMap((text, at) => {
      if (SAYS_NOTHING.test(text)) return [];
      return added ? { line: first + at, text } : { line: first, text, lineAtBase: firstOld + at };
    });
  });
}
