import { COMPARED } from '../model/titles.ts';
import { align, likenessOf } from './align.ts';
import {
  type Comparison,
  type Edit,
  joined,
  replaced,
  unchanged,
  valueEdit,
  wordsBetween,
} from './edit.ts';
import { oneLine, outline, parseMarkup } from './markup.ts';
import { compareTrees, valueIn } from './tree-edits.ts';

// An interaction is stored as what each step did and changed, and a variant as how it differs.

export const DEEDS = ['request', 'navigation', 'callback'];

/** The lines that went and came at one spot of the output. */
interface Block {
  place: string;
  removed: string[];
  added: string[];
}

interface Section {
  deeds: string[];
  blocks: Block[];
}

const NOTHING = /^"?(Nothing happens|No difference)\."?$/;
const isOpening = (line: string): boolean => line.replace(/^"/, '').startsWith(COMPARED);

/** Whether a snapshot holds changes, and not a whole output. */
export const holdsChanges = ([first = '']: string[]): boolean =>
  first === '"' || NOTHING.test(first) || isOpening(first);

/** By step. An interaction of one step, and a variant, has only step 0. */
function parse(lines: string[]): Map<number, Section> {
  const sections = new Map<number, Section>();
  let [step, place] = [0, 'the output'];
  const isClosedInLine = lines[0]?.startsWith(`"${COMPARED}`);
  for (const [at, given] of lines.entries()) {
    const whole = isClosedInLine && at === lines.length - 1 ? given.slice(0, -1) : given;
    const number = /^step (\d+)$/.exec(whole)?.[1];
    if (number !== undefined) step = Number(number);
    if (number !== undefined || whole === '"' || NOTHING.test(whole) || isOpening(whole)) continue;
    if (!sections.has(step)) sections.set(step, { deeds: [], blocks: [] });
    const { deeds, blocks } = sections.get(step)!;
    const line = step > 0 ? whole.replace(/^ {2}/, '') : whole;
    const [, sign, rest = ''] = /^([+-])(?: (.*))?$/.exec(line) ?? [];
    if (/^in (<|the output$)/.test(line))
      blocks.push({ place: (place = line.slice(3)), removed: [], added: [] });
    else if (sign === undefined) deeds.push(line);
    else {
      if (!blocks.at(-1) || (sign === '-' && blocks.at(-1)!.added.length > 0))
        blocks.push({ place, removed: [], added: [] });
      blocks.at(-1)![sign === '-' ? 'removed' : 'added'].push(rest);
    }
  }
  return sections;
}

const printBlock = ({ place, removed, added }: Block): string[] => [
  `in ${place}`,
  ...removed.map((line) => `- ${line}`),
  ...added.map((line) => `+ ${line}`),
];

/** Older releases of Jest escape the quotes in a string. */
const plain = (text: string): string => text.replaceAll('\\"', '"');

function attributesIn(lines: string[]): Map<string, string> | undefined {
  const names = lines.map((line) => /^([\w:.-]+)=["{]/.exec(plain(line))?.[1]);
  return names.includes(undefined)
    ? undefined
    : new Map(lines.map((line, at) => [names[at]!, valueIn(plain(line))]));
}

/** What is stored may start or end inside an element. Of such lines, the tags' names and the texts are told. */
function inBrief(given: string[]): string {
  const lines = given.map(plain);
  const nodes = parseMarkup(lines);
  const isWhole = nodes?.every(({ lines: [first = ''] }) => !/^\s*\/?>$/.test(first));
  if (nodes && isWhole) return oneLine(outline(nodes, 1));
  const parts = lines.filter((line) => !/^\s*(\/?>|<\/.*>)$/.test(line));
  const telling = parts.filter((line) => !attributesIn([line.trim()]));
  return oneLine(
    (telling.length > 0 ? telling : parts).map((line) => line.replace(/^\s*<[^\s>]+$/, '$&>')),
  );
}

/** What a block does, in words. */
function sentencesOf({ place: given, removed, added }: Block): string[] {
  const place = plain(given);
  const [before, after] = [removed, added].map(attributesIn);
  if (!before || !after) {
    const [gone, come] = [removed, added].map(inBrief);
    return [
      come
        ? `${place} shows ${come}${gone ? ` in place of ${gone}` : ''}`
        : `${place} no longer shows ${gone || 'an element'}`,
    ];
  }
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    if (name !== 'class')
      return after.has(name)
        ? `${place} gets ${name}="${after.get(name)}"`
        : `${place} loses ${name}`;
    const [lost, gained] = wordsBetween(before.get(name), after.get(name));
    return [
      ...(gained.length > 0 ? [`${place} gets the class ${gained.join(' ')}`] : []),
      ...(lost.length > 0 ? [`${place} loses the class ${lost.join(' ')}`] : []),
    ];
  });
}

/** All that a snapshot of changes says, in words: what was done, then what came into view, then the rest. */
export function sentencesIn(lines: string[]): string[] {
  const told = (of: (section: Section) => string[]): string[] =>
    [...parse(lines)].flatMap(([step, section]) =>
      of(section).map((line) => (step > 0 ? `step ${step}: ${line}` : line)),
    );
  const isOfAttributes = ({ removed, added }: Block): boolean =>
    attributesIn([...removed, ...added]) !== undefined;
  return [
    ...told(({ deeds }) => deeds.map(plain)),
    ...told(({ blocks }) => blocks.filter((block) => !isOfAttributes(block)).flatMap(sentencesOf)),
    ...told(({ blocks }) => blocks.filter(isOfAttributes).flatMap(sentencesOf)),
  ];
}

function kindOfDeed(line: string): string {
  if (/^([A-Z]+|send to) \S/.test(line)) return 'request';
  return /^(navigate|go to|(router\.)?(push|replace|back))\b/.test(line)
    ? 'navigation'
    : 'callback';
}

/** A request, a callback or a move that came, went or changed is told by that name, in whole lines. */
function compareDeeds(before: string[], after: string[], element: string): Comparison {
  if (before.join('\n') === after.join('\n')) return unchanged(before);
  const isReordered = before.toSorted().join() === after.toSorted().join();
  const edits = DEEDS.flatMap((what): Edit[] => {
    const [was, is] = [before, after].map((own) =>
      own.filter((line) => kindOfDeed(line) === what).map(plain),
    );
    const onlyIn = (own: string[], other: string[]): string[] =>
      own.filter((line) => !other.includes(line));
    const changed = [onlyIn(was!, is!), onlyIn(is!, was!)];
    const isRepeated = changed.flat().length === 0 && (isReordered || was!.join() !== is!.join());
    const [removed, added] = (isRepeated ? [was, is] : changed) as [string[], string[]];
    const [first] = [...removed, ...added];
    if (first === undefined) return [];
    // The last part of an address is most often an id.
    const slot = first
      .replace(/\(.*|(?<=^\S+ \S+) .*/, '')
      .replace(/[^/]*$/, (last) => (first.includes(' /') ? '' : last));
    return [{ element, what, removed, added, signature: JSON.stringify([removed, added]), slot }];
  });
  return {
    edits,
    print(accepted) {
      const kinds = edits.filter((edit) => accepted.has(edit)).map(({ what }) => what);
      if (kinds.length === edits.length) return after;
      const isAccepted = (line: string): boolean => kinds.includes(kindOfDeed(line));
      return [...before.filter((line) => !isAccepted(line)), ...after.filter(isAccepted)];
    },
  };
}

/** Where a step does the same to markup that has changed, the edits are those of that markup. */
function compareBlocks(a: Block, b: Block, moment: string): Comparison | undefined {
  const [before, after] = [a, b].map(printBlock) as [string[], string[]];
  if (before.join('\n') === after.join('\n')) return unchanged(before);
  const side = a.added.join() === b.added.join() ? 'removed' : 'added';
  const place = { element: plain(b.place), kind: b.place };
  const [was, is] = [a[side], b[side]].map(attributesIn);
  const [oldTree, newTree] = [a[side], b[side]].map((lines) => parseMarkup(lines.map(plain)));
  const trees = oldTree && newTree && !was && !is ? compareTrees(oldTree, newTree) : undefined;
  const isAlike = was && is && was.size > 0 && [...was.keys()].join() === [...is.keys()].join();
  const edits = isAlike
    ? [...is].flatMap(([name, value]) =>
        value === was.get(name) ? [] : [valueEdit(name, [was.get(name), value], place)],
      )
    : (trees?.edits ?? []);
  if (edits.length === 0) return undefined;
  for (const edit of edits)
    edit.element = `${edit.element.replace('the output', place.element)}, in ${moment}`;
  return {
    edits,
    print(accepted) {
      if (edits.every((edit) => accepted.has(edit))) return after;
      const isEscaped = a[side].some((line) => line !== plain(line));
      return trees && !isEscaped ? printBlock({ ...a, [side]: trees.print(accepted) }) : before;
    },
  };
}

const wordsOf = ({ place, removed, added }: Block): string[] => [
  place,
  ...[...removed, ...added].flatMap((line) => line.trim().split(/[\s="]+/)),
];

function compareSections(
  a: Section | undefined,
  b: Section | undefined,
  moment: string,
): Comparison {
  const effect: Edit = {
    element: moment,
    what: 'effect',
    removed: [],
    added: [],
    signature: '',
    slot: '',
  };
  const score = (x: Block, y: Block): number => {
    const own = likenessOf(wordsOf(x), wordsOf(y));
    return own >= 0.5 || x.place === y.place ? own : 0;
  };
  const parts = align(a?.blocks ?? [], b?.blocks ?? [], score).map(({ isPair, before, after }) => {
    const compared = isPair ? compareBlocks(before[0]!, after[0]!, moment) : undefined;
    if (compared) return compared;
    effect.removed.push(...before.flatMap(sentencesOf));
    effect.added.push(...after.flatMap(sentencesOf));
    return replaced(effect, before.flatMap(printBlock), after.flatMap(printBlock));
  });
  effect.signature = JSON.stringify([effect.removed, effect.added]);
  effect.slot = effect.signature.replace(/\\".*?\\"|(?<=>)[^<>]*(?=<\/)/g, '');
  const view = joined(parts);
  // Blocks at one place share their heading.
  const print: Comparison['print'] = (accepted) => {
    let heading: string | undefined;
    return view
      .print(accepted)
      .filter((line) => !line.startsWith('in ') || heading !== (heading = line));
  };
  return joined([
    compareDeeds(a?.deeds ?? [], b?.deeds ?? [], moment),
    { edits: view.edits, print },
  ]);
}

/** Compares step with step. `title` is the test's. */
export function compareSteps(earlier: string[], later: string[], title?: string): Comparison {
  const [before, after] = [earlier, later].map(parse) as [
    Map<number, Section>,
    Map<number, Section>,
  ];
  const opening = earlier.find(isOpening);
  const whole = title === undefined ? 'the steps' : opening ? `the case "${title}"` : title;
  const steps = [...new Set([...before.keys(), ...after.keys()])].sort((a, b) => a - b);
  const sections = steps.map((step): Comparison => {
    const moment = step === 0 ? whole : `step ${step}${title === undefined ? '' : ` of ${whole}`}`;
    const { edits, print } = compareSections(before.get(step), after.get(step), moment);
    const headed = (lines: string[]): string[] =>
      step === 0 || lines.length === 0
        ? lines
        : [`step ${step}`, ...lines.map((line) => `  ${line}`)];
    return { edits, print: (accepted) => headed(print(accepted)) };
  });
  const { edits, print } = joined(sections);
  return {
    edits,
    print(accepted) {
      const lines = print(accepted);
      if (opening?.startsWith('"')) return `${[opening, ...lines].join('\n')}"`.split('\n');
      if (opening) return ['"', opening, ...(lines.length > 0 ? lines : ['No difference.']), '"'];
      return lines.length > 0 ? ['"', ...lines, '"'] : ['"Nothing happens."'];
    },
  };
}
