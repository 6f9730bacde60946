import { hunksBetween } from '../model/line-changes.ts';

export interface Sides<Part> {
  base: Part | undefined;
  ours: Part | undefined;
  theirs: Part | undefined;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** What one side changed or removed stands. `both` decides where the two changed it differently. */
export function mergeParts<Part>(
  { base, ours, theirs }: Sides<Part>,
  both: (ours: Part, theirs: Part) => Part,
): Part | undefined {
  if (isSame(base, theirs) || isSame(ours, theirs)) return ours;
  if (isSame(base, ours)) return theirs;
  return ours === undefined || theirs === undefined ? (ours ?? theirs) : both(ours, theirs);
}

export function mergeMaps<Part>(
  { base, ours, theirs }: Sides<Map<string, Part>>,
  merge: (sides: Sides<Part>, key: string) => Part | undefined,
): Map<string, Part> {
  const keys = new Set([...(ours?.keys() ?? []), ...(theirs?.keys() ?? [])]);
  return new Map(
    [...keys].flatMap((key): [string, Part][] => {
      const merged = merge(
        { base: base?.get(key), ours: ours?.get(key), theirs: theirs?.get(key) },
        key,
      );
      return merged === undefined ? [] : [[key, merged]];
    }),
  );
}

/** Unlike git, this takes changes to neighbouring lines. Where both changed one line, ours stands. */
export const mergeTexts = (sides: Sides<string>): string | undefined =>
  mergeParts(sides, (ours, theirs) => {
    const base = sides.base?.split('\n');
    if (!base) return ours;
    const [own, others] = [ours, theirs].map((text) =>
      hunksBetween(base, text.split('\n'), { isExact: true }).map((hunk) => ({
        ...hunk,
        end: hunk.before + hunk.removed.length,
      })),
    );
    const apart = others!.filter((hunk) =>
      own!.every(
        (other) =>
          (hunk.end <= other.before || other.end <= hunk.before) &&
          !isSame([hunk.before, hunk.added], [other.before, other.added]),
      ),
    );
    return [...own!, ...apart]
      .sort((a, b) => a.before - b.before || a.end - b.end)
      .reduceRight(
        (lines, { before, removed, added }) => lines.toSpliced(before, removed.length, ...added),
        base,
      )
      .join('\n');
  });

/** The lists of a case file whose items have names. Any other list is one value. */
const NAMED_BY: Record<string, string> = {
  cases: 'title',
  interactions: 'title',
  supplies: 'name',
  surroundings: 'id',
};
const SETS = /^(switches|borrowed|passedOver|declined|rejected|idleProps|conditions)$/;

type Fields = Record<string, unknown>;

/** Merges a case file's data: cases by their titles, and objects member by member. */
export const mergeData = (sides: Sides<unknown>, name = ''): unknown =>
  mergeParts(sides, (ours, theirs) => {
    if (typeof ours !== 'object' || typeof theirs !== 'object' || !ours || !theirs) return ours;
    const isList = Array.isArray(ours) && Array.isArray(theirs);
    const field = Object.hasOwn(NAMED_BY, name) ? NAMED_BY[name] : undefined;
    const isAlike = isList
      ? field !== undefined || SETS.test(name)
      : !Array.isArray(ours) &&
        !Array.isArray(theirs) &&
        (ours as Fields).kind === (theirs as Fields).kind;
    if (!isAlike) return ours;
    const [base, own, others] = [sides.base ?? {}, ours, theirs].map(
      (data) =>
        new Map(
          Object.entries(data as Fields).map(([key, part]) => [
            isList ? JSON.stringify(field ? (part as Fields | null)?.[field] : part) : key,
            part,
          ]),
        ),
    );
    const merged = [...mergeMaps({ base, ours: own, theirs: others }, mergeData)];
    if (!isList) return Object.fromEntries(merged);
    return merged
      .toSorted(([a], [b]) => (field || name === 'switches' ? 0 : a < b ? -1 : 1))
      .map(([, part]) => part);
  });
