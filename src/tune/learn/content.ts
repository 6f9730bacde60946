import type { Content } from '../../model/learned.ts';
import { hitOf, type Mark, type Outcome } from '../messages.ts';

/** By its id, each mark that lies in the component's own lines. */
export type OwnMarks = Map<number, Mark>;

type Drawn = NonNullable<Outcome['drawn']>;

export const drawnByAll = (outcomes: Pick<Outcome, 'drawn'>[]): Drawn => {
  const all: Drawn = {};
  for (const [id, count] of outcomes.flatMap(({ drawn = {} }) => Object.entries(drawn)))
    all[Number(id)] = Math.max(all[Number(id)] ?? 0, count);
  return all;
};

const elementsIn = (marks: OwnMarks): [number, Mark][] =>
  [...marks].filter(([, { size = 0 }]) => size > 0);

export const tagsDrawn = (marks: OwnMarks, drawn: Drawn = {}): number =>
  elementsIn(marks).reduce((sum, [id, { size }]) => sum + Math.min(size!, drawn[id] ?? 0), 0);

export const tagsInAll = (marks: OwnMarks): number =>
  elementsIn(marks).reduce((sum, [, { size }]) => sum + size!, 0);

/** The last condition up to a line that only ever went one way. */
function gateBefore(
  line: number,
  marks: OwnMarks,
  hits: Set<number>,
): Pick<Content, 'line' | 'waitsFor'> | undefined {
  const gates = [...marks].flatMap(([id, mark]) => {
    const sides = [true, false].filter((side) => hits.has(hitOf(id, side)));
    return mark.kind === 'condition' && mark.line <= line && sides.length === 1
      ? [{ line: mark.line, waitsFor: `\`${mark.text}\` is always ${sides[0]}` }]
      : [];
  });
  return gates.sort((a, b) => a.line - b.line).at(-1);
}

/**
 * Its real content is drawn if that holds for half of its tags and for its largest piece of JSX,
 * and nothing is left undrawn while a request still waits.
 */
export function contentOf(
  marks: OwnMarks,
  {
    drawn,
    hits,
    isBlank,
    waiting,
  }: { drawn: Drawn; hits: number[]; isBlank: boolean; waiting: string[] },
): Content {
  const content = { drawn: isBlank ? 0 : tagsDrawn(marks, drawn), total: tagsInAll(marks) };
  const bySize = elementsIn(marks).sort(([, a], [, b]) => b.size! - a.size! || b.line - a.line);
  const lacking = bySize.filter(([id, { size }]) => isBlank || (drawn[id] ?? 0) < size!);
  if (lacking.length === 0) return content;
  // A piece that was made and then replaced is a passing state, such as a placeholder.
  const [main] = bySize.find(([id]) => drawn[id] || !hits.includes(hitOf(id, true))) ?? bySize[0]!;
  const isMainDrawn = Boolean(drawn[main]);
  if (content.drawn * 2 >= content.total && isMainDrawn && waiting.length === 0) return content;
  const [id, { line }] = lacking[0]!;
  const isMade = hits.includes(hitOf(id, true));
  const gate = isMade ? undefined : gateBefore(line, marks, new Set(hits));
  const reasons = [
    ...(isMade ? ['the tags are made, but what holds them does not draw them'] : []),
    gate?.waitsFor ?? [],
    waiting.map((what) => `nothing fits ${what}`),
  ].flat();
  return {
    ...content,
    line: gate?.line ?? line,
    waitsFor: reasons.join('; ') || 'no case gets there',
  };
}
