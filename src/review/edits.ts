import { diffArrays } from 'diff';
import {
  depthOf,
  elementAround,
  hunksBetween,
  labelOfElement,
  type Hunk,
} from '../model/line-changes.ts';

/** One thing that changed in one snapshot. */
export interface Edit {
  /** Such as `<button data-slot="button">`. */
  element: string;
  /** An attribute's name, or `text`, `markup` or `snapshot`. */
  what: string;
  /** Classes, words or lines. */
  removed: string[];
  added: string[];
  /** Equal for edits that are the same change. */
  signature: string;
  /** Equal for edits of one part of one kind of element, whatever it became. */
  slot: string;
  /** Absent where the snapshot is new, or differs only in white space. */
  hunks?: Hunk[];
}

/** What an interaction stores has a sign before each line. */
const bare = (line: string): string => line.replace(/^\s*([+-] )?\s*/, '');
const ATTRIBUTE = /^([\w:.-]+)=["{](.*)["}]$/;
const attributeOf = (line: string): string[] | undefined => ATTRIBUTE.exec(bare(line))?.slice(1);
const isEnd = (line: string): boolean => /^(<\/.*|\/?)>$/.test(bare(line));
const wordsIn = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

function wordsBetween(before: string | undefined, after: string | undefined): [string[], string[]] {
  const parts = diffArrays(wordsIn(before), wordsIn(after));
  return [parts.filter(({ removed }) => removed), parts.filter(({ added }) => added)].map((own) =>
    own.flatMap(({ value }) => value),
  ) as [string[], string[]];
}

/** Neighbouring attributes may have changed for different reasons. */
function byAttribute(hunk: Hunk): Hunk[] {
  const names = [...hunk.removed, ...hunk.added].map((line) => attributeOf(line)?.[0]);
  if (names.includes(undefined)) return [hunk];
  let { before, after } = hunk;
  return [...new Set(names as string[])].sort().map((name) => {
    const [removed, added] = [hunk.removed, hunk.added].map((lines) =>
      lines.filter((line) => attributeOf(line)![0] === name),
    );
    const part = { before, after, removed: removed!, added: added! };
    before += removed!.length;
    after += added!.length;
    return part;
  });
}

/** The form of some markup, without the texts and values that differ from case to case. */
const formOf = (lines: string[]): string[] => [
  ...new Set(
    lines
      .map(bare)
      .flatMap((line) =>
        /^(<[^/]|class=)/.test(line)
          ? [line.replace(/ ?\/?>$/, '')]
          : (attributeOf(line)?.[0] ?? []),
      ),
  ),
];

function describe(hunk: Hunk): Pick<Edit, 'what' | 'removed' | 'added' | 'signature'> {
  const lines = [...hunk.removed, ...hunk.added];
  const [name] = lines.every(attributeOf) ? attributeOf(lines[0]!)! : [];
  if (name === undefined && lines.some((line) => bare(line).startsWith('<'))) {
    const [removed, added] = [hunk.removed, hunk.added].map((own) =>
      own.map((line) => line.slice(Math.min(...own.map(depthOf)))),
    );
    return {
      what: 'markup',
      removed: removed!,
      added: added!,
      signature: JSON.stringify([formOf(hunk.removed), formOf(hunk.added)]),
    };
  }
  const [before, after] = [hunk.removed, hunk.added].map((own) =>
    own.length === 0
      ? undefined
      : own.map((line) => (name ? attributeOf(line)![1] : bare(line))).join(' '),
  );
  const [removed, added] = wordsBetween(before, after);
  const what = name ?? 'text';
  const isWhole =
    name !== undefined && name !== 'class' && (before === undefined || after === undefined);
  if (isWhole)
    return {
      what,
      removed: hunk.removed.map(bare),
      added: hunk.added.map(bare),
      signature: `${name} ${before === undefined}`,
    };
  return {
    what,
    removed,
    added,
    signature: JSON.stringify([what, removed.toSorted(), added.toSorted()]),
  };
}

/** A change to a snapshot as a whole. */
export const wholeEdit = (
  what: string,
  element: string,
  removed: string[],
  added: string[],
  owner = '',
): Edit => {
  const signature = [what, owner, element].join();
  return { element, what, removed, added, signature, slot: signature };
};

const STEP = /^step \d+$/;

/** In what an interaction stores, the lines that tell what the component did, and not how it changed. */
const deedsIn = (lines: string[]): string[] =>
  lines
    .map((line) => line.trim())
    .filter(
      (line) => !/^([+-]( |$)|in |step \d+$|"$|Nothing happens\.$|"Nothing happens|$)/.test(line),
    );

export const DEEDS = ['request', 'navigation', 'callback'];

function kindOfDeed(line: string): string {
  if (/^([A-Z]+|send to) \S/.test(line)) return 'request';
  return /^(navigate|go to|(router\.)?(push|replace|back))\b/.test(line)
    ? 'navigation'
    : 'callback';
}

/** A request, a callback or a move that came, went or changed is told by that name, in whole lines. */
function deedEdit(hunk: Hunk, later: string[]): Edit | undefined {
  const [before, after] = [deedsIn(hunk.removed), deedsIn(hunk.added)];
  const [removed, added] = [
    before.filter((line) => !after.includes(line)),
    after.filter((line) => !before.includes(line)),
  ];
  const [first] = [...removed, ...added];
  if (first === undefined) return undefined;
  const step = [
    ...later.slice(0, hunk.after),
    ...hunk.removed.slice(0, 1),
    ...hunk.added.slice(0, 1),
  ].findLast((line) => STEP.test(line));
  // The last part of an address is most often an id.
  const slot = first
    .replace(/\(.*|(?<=^\S+ \S+) .*/, '')
    .replace(/[^/]*$/, (last) => (first.includes(' /') ? '' : last));
  const signature = JSON.stringify([removed, added]);
  return {
    element: step ?? 'the steps',
    what: kindOfDeed(first),
    removed,
    added,
    signature,
    slot,
    hunks: [hunk],
  };
}

/** The edits that make one snapshot's lines into another's. */
export function editsBetween(
  earlier: string[],
  later: string[],
  { isInteraction = false } = {},
): Edit[] {
  const edits: Edit[] = [];
  for (const hunk of hunksBetween(earlier, later).flatMap(byAttribute)) {
    const deed = isInteraction ? deedEdit(hunk, later) : undefined;
    if (deed) {
      edits.push(deed);
      continue;
    }
    // The end of an element comes and goes with its start, or with its content.
    const owner = [...hunk.removed, ...hunk.added].every(isEnd)
      ? (edits.findLast(({ what }) => what === 'markup') ?? edits.at(-1))
      : undefined;
    if (owner) {
      owner.hunks!.push(hunk);
      continue;
    }
    const element =
      hunk.added.length > 0
        ? elementAround(later, hunk.after)
        : elementAround(earlier, hunk.before);
    const told = describe(hunk);
    const classes =
      told.what === 'class'
        ? told.signature
        : element?.attributes.find((line) => line.startsWith('class='));
    edits.push({
      ...told,
      element: labelOfElement(element),
      slot: [told.what, element?.tag, classes].join(),
      hunks: [hunk],
    });
  }
  return edits.length > 0 ? edits : [wholeEdit('white space', 'the output', [], [])];
}

/** The earlier lines with only these edits made. */
export function applyEdits(earlier: string[], edits: Edit[]): string[] {
  const hunks = edits
    .flatMap((edit) => edit.hunks ?? [])
    .sort((a, b) => b.before - a.before || b.after - a.after);
  return hunks.reduce(
    (lines, { before, removed, added }) => lines.toSpliced(before, removed.length, ...added),
    earlier,
  );
}
