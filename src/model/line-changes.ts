import { diffArrays } from 'diff';

// Markup here is laid out as the runners print it: one tag, attribute or text on each line.

/** A run of lines that took the place of others. */
export interface Hunk {
  /** Where it starts in the earlier lines, and in the later ones. */
  before: number;
  after: number;
  removed: string[];
  added: string[];
}

export const depthOf = (line: string): number => line.length - line.trimStart().length;

/** Indentation does not count, so that a new parent does not change all that it holds. */
export function hunksBetween(earlier: string[], later: string[], { isExact = false } = {}): Hunk[] {
  const hunks: Hunk[] = [];
  let [before, after] = [0, 0];
  let open: Hunk | undefined;
  const [left, right] = [earlier, later].map((lines) =>
    isExact ? lines : lines.map((line) => line.trim()),
  );
  const parts = diffArrays(left!, right!);
  for (const [index, { added, removed, count, value }] of parts.entries()) {
    // The ends of two different opening tags are alike by chance.
    const isChance =
      value.join() === '>' &&
      index < parts.length - 1 &&
      [open?.removed, open?.added].every((lines) => lines?.some((line) => /^\s*<\w/.test(line)));
    const isCommon = !added && !removed;
    if (isCommon && !isChance) open = undefined;
    else if (!open) hunks.push((open = { before, after, removed: [], added: [] }));
    if (!added) open?.removed.push(...earlier.slice(before, before + count));
    if (!removed) open?.added.push(...later.slice(after, after + count));
    if (!added) before += count;
    if (!removed) after += count;
  }
  if (isExact) return hunks;
  return hunks.map((hunk, index) => aligned(hunk, earlier, later, hunks[index - 1]));
}

/** Equal lines around an insertion leave open where it starts. It reads best from an opening tag. */
function aligned(hunk: Hunk, earlier: string[], later: string[], previous: Hunk | undefined): Hunk {
  if (hunk.added.length > 0 && hunk.removed.length > 0) return hunk;
  const [lines, start] = hunk.added.length > 0 ? [later, hunk.after] : [earlier, hunk.before];
  const length = hunk.added.length + hunk.removed.length;
  const room = hunk.before - (previous ? previous.before + previous.removed.length : 0);
  let best = 0;
  for (
    let shift = 1;
    shift <= room && lines[start - shift]?.trim() === lines[start - shift + length]?.trim();
    shift++
  ) {
    const first = lines[start - shift]!;
    const isBetter =
      !/^\s*<[^/]/.test(lines[start - best]!) || depthOf(first) < depthOf(lines[start - best]!);
    if (/^\s*<[^/]/.test(first) && isBetter) best = shift;
  }
  const moved = lines.slice(start - best, start - best + length);
  return {
    before: hunk.before - best,
    after: hunk.after - best,
    ...(hunk.added.length > 0 ? { added: moved, removed: [] } : { removed: moved, added: [] }),
  };
}

const TELLING = /^(id|name|role|aria-label|accessibilityLabel|data-slot|data-testid|testID)=/;

/** The element that holds the line at `index`: its tag, and its attributes as they are written. */
export function elementAround(
  lines: string[],
  index: number,
): { tag: string; attributes: string[] } | undefined {
  const depth = depthOf(lines[index] ?? '');
  const start = lines.findLastIndex(
    (line, at) => at < index && depthOf(line) < depth && /^\s*<[^/]/.test(line),
  );
  if (start < 0) return undefined;
  const [, tag, isClosed] = /<([^\s>]*)(.*>)?/.exec(lines[start]!)!;
  const end = isClosed
    ? start
    : lines.findIndex((line, at) => at > start && /^\s*\/?>$/.test(line));
  return { tag: tag!, attributes: lines.slice(start + 1, end).map((line) => line.trim()) };
}

/** Such as `<button aria-label="Close">`. */
export function labelOfElement(element: ReturnType<typeof elementAround>): string {
  const telling = element?.attributes.find((attribute) => TELLING.test(attribute));
  return element ? `<${element.tag}${telling ? ` ${telling}` : ''}>` : 'the output';
}
