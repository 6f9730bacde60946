import { diffArrays } from 'diff';

/** One thing that changed in one snapshot. */
export interface Edit {
  /** Such as `<button data-slot="button">`. */
  element: string;
  /** An attribute's name, or a kind of change, such as `text`, `markup` or `request`. */
  what: string;
  /** Classes, words or lines. */
  removed: string[];
  added: string[];
  /** Equal for edits that are the same change. */
  signature: string;
  /** Equal for edits of one part of one kind of element, whatever it became. */
  slot: string;
  /** Of its whole snapshot. Absent where that is new, or changes only as a whole. */
  print?: Print;
}

/** The earlier lines, with the accepted edits made. */
export type Print = (accepted: Set<Edit>) => string[];

export interface Comparison {
  edits: Edit[];
  print: Print;
}

export const unchanged = (lines: string[]): Comparison => ({ edits: [], print: () => lines });

export const replaced = (edit: Edit, before: string[], after: string[]): Comparison => ({
  edits: [edit],
  print: (accepted) => (accepted.has(edit) ? after : before),
});

export const joined = (parts: Comparison[]): Comparison => ({
  edits: [...new Set(parts.flatMap(({ edits }) => edits))],
  print: (accepted) => parts.flatMap(({ print }) => print(accepted)),
});

/** A change to a snapshot as a whole. */
export function wholeEdit(
  what: string,
  element: string,
  removed: string[],
  added: string[],
  owner = '',
): Edit {
  const signature = [what, owner, element].join();
  return { element, what, removed, added, signature, slot: signature };
}

const wordsIn = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

export function wordsBetween(
  before: string | undefined,
  after: string | undefined,
): [string[], string[]] {
  const parts = diffArrays(wordsIn(before), wordsIn(after));
  return [parts.filter(({ removed }) => removed), parts.filter(({ added }) => added)].map((own) =>
    own.flatMap(({ value }) => value),
  ) as [string[], string[]];
}

/** Of a text, or of an attribute's value. Either is undefined where there was or is none. */
export function valueEdit(
  what: string,
  [before, after]: (string | undefined)[],
  { element, kind }: { element: string; kind: string },
): Edit {
  const slot = [what, kind].join();
  if (what !== 'class' && what !== 'text' && (before === undefined || after === undefined)) {
    const [removed, added] = [before, after].map((value) =>
      value === undefined ? [] : [`${what}="${value}"`],
    );
    return {
      element,
      what,
      removed: removed!,
      added: added!,
      signature: `${what} ${before === undefined}`,
      slot,
    };
  }
  const [removed, added] = wordsBetween(before, after);
  const signature = JSON.stringify([what, removed.toSorted(), added.toSorted()]);
  return { element, what, removed, added, signature, slot };
}
