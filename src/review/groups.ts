import { Causes } from '../generate/causes.ts';
import { groupBy } from '../model/support/group-by.ts';
import { digest } from '../store/digest.ts';
import type { ChangedSnapshot } from './changed-snapshots.ts';
import { DEEDS, type Edit } from './edits.ts';

/** One distinct change. With `--json` this is printed, so its fields are public. */
export interface Group {
  /** The same in every run that shows this change. */
  id: string;
  element: string;
  /** An attribute's name, `text`, `tag`, `markup`, `white space`, `request`, `navigation`, `callback`, `effect`, `new snapshot`, `lost snapshot`, `untested condition` or `error`. */
  what: string;
  /** Classes, words or lines, as the most frequent form of the change has them. */
  removed: string[];
  added: string[];
  /** Its other forms, where it has any. */
  others?: { removed: string[]; added: string[] }[];
  /** The source file that most likely caused it. */
  cause?: string;
  /** How many it touches. */
  snapshots: number;
  components: { name: string; test: string; snapshots: number }[];
}

export type Occurrence = { snapshot: ChangedSnapshot; edit: Edit };

const WITHOUT_CAUSE = /^(white space|(new|lost) snapshot|untested condition)$/;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}_:./[\]-]+/gu;
const wordsOf = (parts: string[]): string[] =>
  [...new Set(parts.join(' ').match(WORD))].slice(0, 30);

/** What comes, what goes and what is replaced are different changes. */
const directionOf = ({ removed, added }: Edit): string =>
  `${removed.length > 0} ${added.length > 0}`;

/** With one cause, edits are one change where they touch the same part, or move the same class. */
function isSameChange(a: Occurrence[], b: Occurrence[]): boolean {
  const [first, second] = [a[0]!.edit, b[0]!.edit];
  if (first.what !== second.what) return false;
  if (first.what !== 'class')
    return (
      directionOf(first) === directionOf(second) &&
      a.some(({ edit }) => b.some((other) => other.edit.slot === edit.slot))
    );
  return (
    first.added.some((name) => second.added.includes(name)) ||
    first.removed.some((name) => second.removed.includes(name))
  );
}

function groupOf(occurrences: Occurrence[], cause: string | undefined): Group {
  const [{ element, what, removed, added, signature }] = occurrences.map(({ edit }) => edit) as [
    Edit,
  ];
  const snapshots = [...new Set(occurrences.map(({ snapshot }) => snapshot))];
  const components = groupBy(snapshots, ({ test, component }) => `${test}#${component}`)
    .map((own) => ({ name: own[0]!.component, test: own[0]!.test, snapshots: own.length }))
    .sort((a, b) => b.snapshots - a.snapshots);
  const others = groupBy(occurrences, ({ edit }) => edit.signature)
    .slice(1)
    .map(([first]) => ({ removed: first!.edit.removed, added: first!.edit.added }));
  return {
    id: digest(signature, 7),
    element,
    what,
    removed,
    added,
    ...(others.length > 0 && { others }),
    cause,
    snapshots: snapshots.length,
    components,
  };
}

/** What a component does, or that it throws, matters more than how it looks. */
const urgencyOf = ({ what }: Group): number => Number([...DEEDS, 'error'].includes(what));

/** Each distinct change once, the largest first, with the places where it occurs. */
export function groupChanges(changed: ChangedSnapshot[], causes: Causes): Map<Group, Occurrence[]> {
  const all = changed.flatMap((snapshot) => snapshot.edits.map((edit) => ({ snapshot, edit })));
  const alike = groupBy(all, ({ edit }) => edit.signature).sort(
    (a, b) => b.length - a.length || (a[0]!.edit.signature < b[0]!.edit.signature ? -1 : 1),
  );
  const joined: { cause?: string; occurrences: Occurrence[] }[] = [];
  for (const occurrences of alike) {
    const { added, removed, what } = occurrences[0]!.edit;
    const tests = [...new Set(occurrences.map(({ snapshot }) => snapshot.test))].map((test) => [
      test,
    ]);
    const cause = !WITHOUT_CAUSE.test(what)
      ? causes.find(tests, { added: wordsOf(added), removed: wordsOf(removed) })
      : undefined;
    const same = joined.find(
      (other) => other.cause === cause && isSameChange(other.occurrences, occurrences),
    );
    if (same) same.occurrences.push(...occurrences);
    else joined.push({ cause, occurrences });
  }
  const groups = joined.map(
    ({ occurrences, cause }) => [groupOf(occurrences, cause), occurrences] as const,
  );
  return new Map(
    groups.sort(([a], [b]) => urgencyOf(b) - urgencyOf(a) || b.snapshots - a.snapshots),
  );
}
