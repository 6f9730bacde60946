import { hunksBetween } from '../model/line-changes.ts';
import { type Comparison, type Edit, joined, replaced, unchanged, wholeEdit } from './edit.ts';
import { outline, parseMarkup } from './markup.ts';
import { compareSteps, holdsChanges, sentencesIn } from './step-edits.ts';
import { compareTrees } from './tree-edits.ts';

export { type Edit, wholeEdit } from './edit.ts';
export { DEEDS } from './step-edits.ts';

/** For what is no markup, as under a serializer of the user's own. */
function compareLines(earlier: string[], later: string[]): Comparison {
  let done = 0;
  const parts = hunksBetween(earlier, later).flatMap(({ before, removed, added }) => {
    const [gone, come] = [removed, added].map((lines) => lines.map((line) => line.trim()));
    const kept = earlier.slice(done, before);
    done = before + removed.length;
    const edit = wholeEdit('markup', 'the output', gone!, come!, JSON.stringify([gone, come]));
    return [unchanged(kept), replaced(edit, removed, added)];
  });
  return joined([...parts, unchanged(earlier.slice(done))]);
}

/** A whole snapshot in a few lines. */
export function inBrief(lines: string[]): string[] {
  if (holdsChanges(lines)) return sentencesIn(lines);
  const nodes = parseMarkup(lines);
  return nodes
    ? outline(nodes.flatMap((node) => (node.tag === 'DocumentFragment' ? node.children : [node])))
    : lines;
}

function compare(
  earlier: string[],
  later: string[],
  isInteraction: boolean,
  title?: string,
): Comparison {
  const [wasChanges, isChanges] = [earlier, later].map(holdsChanges);
  if (isInteraction || (wasChanges && isChanges)) return compareSteps(earlier, later, title);
  if (wasChanges !== isChanges)
    return replaced(
      wholeEdit('markup', 'the output', inBrief(earlier), inBrief(later), title),
      earlier,
      later,
    );
  const [before, after] = [earlier, later].map(parseMarkup);
  return before && after ? compareTrees(before, after) : compareLines(earlier, later);
}

/** The edits that make one snapshot's lines into another's. `title` is its test's. */
export function editsBetween(
  earlier: string[],
  later: string[],
  { isInteraction = false, title }: { isInteraction?: boolean; title?: string } = {},
): Edit[] {
  const { edits, print } = compare(earlier, later, isInteraction, title);
  for (const edit of edits) edit.print = print;
  return edits.length > 0 ? edits : [wholeEdit('white space', 'the output', [], [])];
}

/** The earlier lines with only these edits made, which are all of one snapshot. */
export const applyEdits = (earlier: string[], edits: Edit[]): string[] =>
  edits[0]?.print?.(new Set(edits)) ?? earlier;
