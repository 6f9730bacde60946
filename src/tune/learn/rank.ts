import { markIdOf, type Outcome } from '../messages.ts';
import { type OwnMarks, tagsDrawn } from './content.ts';

/** Orders by the first place in which two lists differ, lowest first. */
export function compareRanks(a: number[], b: number[]): number {
  const at = a.findIndex((each, index) => each !== b[index]);
  return at < 0 ? 0 : a[at]! < b[at]! ? -1 : 1;
}

/** How near a render is to the component's real content. Higher is nearer. */
export function rankOfOutcome(marks: OwnMarks, outcome: Outcome, doubts = 0): number[] {
  const { error, isBlank, flaws = [], hits, drawn = {}, traits } = outcome;
  const reached = hits.flatMap((hit) => (hit % 2 === 1 ? (marks.get(markIdOf(hit)) ?? []) : []));
  const lines = [...marks].flatMap(([id, { line }]) => (drawn[id] ? [line] : []));
  const values = reached.filter(({ kind }) => kind === 'value').length;
  return error === undefined
    ? [
        1,
        Number(!isBlank && !outcome.hasLeft),
        -Math.min(1, flaws.length),
        -doubts,
        values,
        Math.max(0, ...lines),
        tagsDrawn(marks, drawn),
        -flaws.length,
        traits.length,
      ]
    : [0, hits.length, 0, 0, 0, 0, 0, 0, 0];
}

/** The component's own marks that a render reached, and the tags that it was left with. */
export const signsOf = (marks: OwnMarks, { hits, drawn = {} }: Outcome): (number | string)[] => [
  ...hits.filter((hit) => marks.has(markIdOf(hit))),
  ...Object.entries(drawn).flatMap(([id, count]) =>
    count > 0 && marks.has(Number(id)) ? [`${id}:${count}`] : [],
  ),
];
