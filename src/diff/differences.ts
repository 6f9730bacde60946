import type { Case } from '../model/case.ts';
import { isLostTarget } from '../model/lost-target.ts';
import { type Edit, editsBetween, wholeEdit } from '../review/edits.ts';
import type { Outcome, TracedCall } from '../tune/messages.ts';
import { briefly } from '../tune/print-example.ts';
import type { Diff } from './result.ts';

/** One case, drawn at the base and in the working tree. */
type Pair = [before: Outcome, after: Outcome];

export const textOf = ({ error, lines }: Outcome): string => error ?? lines!.join('\n');

const requestsOf = ({ traces }: Outcome): string[] => traces?.requests ?? [];
const focusOf = ({ traces }: Outcome): string[] => (traces?.focused ? [traces.focused] : []);
const callKeysOf = ({ traces }: Outcome): string[] => traces?.calls.map(({ key }) => key) ?? [];

export function isAlike(before: Outcome, after: Outcome): boolean {
  const allOf = (outcome: Outcome): string =>
    JSON.stringify([
      textOf(outcome),
      requestsOf(outcome),
      focusOf(outcome),
      callKeysOf(outcome).sort(),
    ]);
  return allOf(before) === allOf(after);
}

/** What one side did in both renders, and the other in neither. A cache may spare a second render some work. */
function onlyAt(side: 0 | 1, pairs: Pair[], listOf: (outcome: Outcome) => string[]): string[] {
  const has = (at: number, item: string): boolean[] =>
    pairs.map((pair) => listOf(pair[at]!).includes(item));
  return listOf(pairs[0]![side]).filter(
    (item) => !has(side, item).includes(false) && !has(1 - side, item).includes(true),
  );
}

/** What a mount does beside its output is in no snapshot. */
function mountEdits(pairs: Pair[]): Edit[] {
  return Object.entries({ request: requestsOf, focus: focusOf }).flatMap(([what, listOf]) => {
    const [removed, added] = [onlyAt(0, pairs, listOf), onlyAt(1, pairs, listOf)];
    const lines = [...removed, ...added];
    if (lines.length === 0) return [];
    const edit = wholeEdit(what, 'the render', removed, added, lines.join());
    return { ...edit, slot: lines[0]!.replace(/[^/]*$/, '') };
  });
}

export function editsOf(first: Pair, again: Pair, { isInteraction, title }: Case): Edit[] {
  const [before, after] = first;
  if (after.error !== undefined) {
    const place = isLostTarget(after.error) ? 'the steps' : 'the render';
    return [wholeEdit('error', place, [], [briefly(after.error)], briefly(after.error))];
  }
  return [
    ...(isInteraction ? [] : mountEdits([first, again])),
    ...(textOf(before) === textOf(after)
      ? []
      : editsBetween(before.lines!, after.lines!, { isInteraction, title })),
  ];
}

/** The calls that only one side makes, but for those that its output tells. */
export function callsBetween(first: Pair, again: Pair): Diff['calls'] {
  if (first[1].error !== undefined) return [];
  return ([0, 1] as const).flatMap((side) => {
    const keys = onlyAt(side, [first, again], callKeysOf);
    const output = [textOf(first[side]), ...requestsOf(first[side])].join('\n');
    const isTold = ({ key, text }: TracedCall): boolean =>
      output.includes(key) || /^(window\.)?fetch\(/.test(text);
    return first[side]
      .traces!.calls.filter((call) => keys.includes(call.key) && !isTold(call))
      .map(({ file, line, text }) => ({ file, line, call: text, isRemoved: side === 0 }));
  });
}
