import { depthOf, elementAround, hunksBetween, labelOfElement } from '../../model/line-changes.ts';

/** More removed lines than this say no more than their first few. */
const MAX_REMOVED = 12;

function signed(sign: string, lines: string[]): string[] {
  const margin = Math.min(...lines.map(depthOf));
  return lines.map((line) => `${sign} ${line.slice(margin)}`);
}

/** What sets one outline apart from another: the lines that went and came, under the element that holds them. */
export function printChanges(earlier: string[], later: string[]): string[] {
  let heading: string | undefined;
  return hunksBetween(earlier, later).flatMap(({ before, after, removed, added }) => {
    const place = `in ${labelOfElement(added.length > 0 ? elementAround(later, after) : elementAround(earlier, before))}`;
    const gone = signed('-', removed);
    const lines = [
      ...(place === heading ? [] : [place]),
      ...(gone.length > MAX_REMOVED ? [...gone.slice(0, MAX_REMOVED / 2), '- ...'] : gone),
      ...signed('+', added),
    ];
    heading = place;
    return lines;
  });
}
