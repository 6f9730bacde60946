import { depthOf, elementAround, hunksBetween, labelOfElement } from '../../model/line-changes.ts';

/** More removed lines than this say no more than their first few. */
const MAX_REMOVED = 12;

function signed(sign: string, lines: string[]): string[] {
  const margin = Math.min(...lines.map(depthOf));
  return lines.map((line) => `${sign} ${line.slice(margin)}`);
}

/** Each whole element as one line, which is enough to tell it. */
function withoutContent(lines: string[]): string[] {
  const kept: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const [, tag, isBare] = /^\s*<([^\s/>]+)(>)?$/.exec(line) ?? [];
    const end = lines.findIndex(
      (other, index) => index > at && depthOf(other) <= depthOf(line) && other.trim() !== '>',
    );
    if (
      tag === undefined ||
      ![`</${tag}>`, '/>'].includes(lines[end]?.trim() ?? '') ||
      depthOf(lines[end]!) !== depthOf(line)
    ) {
      kept.push(line);
      continue;
    }
    const text = lines
      .slice(at + 1, end)
      .find((other) => !/^\s*(<|\/?>$|[^\s=]+=["{])/.test(other));
    const start = isBare ? line : `${line} ${lines[at + 1]!.trim()}>`;
    kept.push(`${start}${text?.trim() ?? ''}...</${tag}>`);
    at = end;
  }
  return kept;
}

export interface Brevity {
  /** The long additions of earlier steps, each with its step. It gains those of this one. */
  told: Map<string, number>;
  step: number;
}

function addedOnce(added: string[], { told, step }: Brevity): string[] {
  const text = signed('+', added).join('\n');
  if (added.length <= MAX_REMOVED) return added;
  const earlier = told.get(text) ?? step;
  told.set(text, earlier);
  return earlier === step
    ? added
    : withoutContent(added).map((line) => `${line} as in step ${earlier}`);
}

/** What sets one outline apart from another: the lines that went and came, under the element that holds them. */
export function printChanges(earlier: string[], later: string[], brevity?: Brevity): string[] {
  let heading: string | undefined;
  return hunksBetween(earlier, later).flatMap(({ before, after, removed, added }) => {
    const place = `in ${labelOfElement(added.length > 0 ? elementAround(later, after) : elementAround(earlier, before))}`;
    const gone = signed('-', brevity ? withoutContent(removed) : removed);
    const lines = [
      ...(place === heading ? [] : [place]),
      ...(gone.length > MAX_REMOVED && !brevity
        ? [...gone.slice(0, MAX_REMOVED / 2), '- ...']
        : gone),
      ...signed('+', brevity ? addedOnce(added, brevity) : added),
    ];
    heading = place;
    return lines;
  });
}
