import { isElement } from '../elements.ts';
import type { Copy } from '../renderer.ts';

const HOLDS_IDS =
  /^(id|for|htmlFor|name|form|list|headers|popovertarget|(aria-|accessibility)(labell?edby|describedby|controls|owns|activedescendant|details|errormessage|flowto)|data-(.*-)?(test|u|uu)?id|data-for|nativeID|testID)$/i;
const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
const USE_ID = /_r_\d+_/g;
/** JSS numbers a class when its sheet is first used, so it looks steady in a second mount. */
const JSS_CLASS = /^([a-z]\w*(-\w+)?-\d-\d{1,2}-\d+|makeStyles-\w+-\d+|jss\d+)$/i;

/** `everywhere` takes in the attributes whose digits are mostly written, not counted. */
export const holdsIds = (attribute: string | undefined, everywhere: boolean): boolean =>
  HOLDS_IDS.test(attribute ?? '') || (everywhere && /^(class$|data-)/.test(attribute ?? ''));

function idsIn(copies: Copy[], everywhere: boolean, classes = new Set<string>()): Set<string> {
  const ids = new Set<string>();
  const collect = (text: string, attribute?: string): string => {
    let found: string[] = text.match(UUID) ?? [];
    if (holdsIds(attribute, everywhere)) found = text.split(/\s+/);
    else if (attribute?.endsWith('href') && text.startsWith('#')) found = [text.slice(1)];
    for (const id of found) if (/\d/.test(id.replace(USE_ID, ''))) ids.add(id);
    if (attribute === 'class')
      for (const name of text.split(' ')) if (JSS_CLASS.test(name)) classes.add(name);
    return text;
  };
  for (const copy of copies) copy.rewrite(collect);
  return ids;
}

/** Strings that mix letters and digits; a bare number could equal a counter by chance. */
function stringsIn(value: unknown, found: Set<string>, seen = new Set<unknown>()): Set<string> {
  if (typeof value === 'string' && /\d/.test(value) && /[a-z]/i.test(value)) found.add(value);
  if (typeof value !== 'object' || value === null || seen.has(value) || seen.size > 2000)
    return found;
  seen.add(value);
  for (const { value: part } of Object.values(
    Object.getOwnPropertyDescriptors(isElement(value) ? value.props : value),
  )) {
    stringsIn(part, found, seen);
  }
  return found;
}

const outline = (id: string): string => id.replace(/\d+/g, '0');

/** Each number in an id, with the text before it. */
const stemsOf = (id: string): string[] =>
  Array.from(id.matchAll(/\d+/g), (match) => id.slice(0, match.index + match[0].length));

/**
 * Tells generated ids from written ones by mounting again: a counter moves on, `step-2` does not.
 * Gives each generated id with the length of its steady start, or -1 if all of it is random.
 */
export async function findCounted(
  copies: Copy[],
  given: unknown,
  mountAgain: () => Promise<Copy[]>,
  everywhere: boolean,
): Promise<Map<string, number>> {
  const classes = new Set<string>();
  const ids = [...idsIn(copies, everywhere, classes)];
  const counted = new Map([...classes].map((name) => [name, 0]));
  if (ids.length === 0) return counted;
  const strings = [...stringsIn(given, new Set())].sort((a, b) => b.length - a.length);
  const isGiven = (id: string): boolean =>
    strings.some((text) => text.split(/\s+/).includes(id)) ||
    !/\d/.test(strings.reduce((rest, text) => rest.replaceAll(text, ''), id));
  if (ids.every(isGiven)) return counted;

  const later = [...idsIn(await mountAgain(), everywhere)];
  const [laterIds, outlines, stems] = [later, later.map(outline), later.flatMap(stemsOf)].map(
    (list) => new Set(list),
  );
  for (const id of ids) {
    if (laterIds!.has(id)) continue;
    if (!outlines!.has(outline(id))) counted.set(id, -1);
    else counted.set(id, stemsOf(id).findLast((stem) => stems!.has(stem))?.length ?? 0);
  }
  return counted;
}
