import { depthOf } from '../model/line-changes.ts';
import { align, likenessOf } from './align.ts';
import { type Comparison, type Edit, joined, replaced, unchanged, valueEdit } from './edit.ts';
import { attributesOf, labelOf, type Node, nodesIn, oneLine, outline, startOf } from './markup.ts';

/** Below this, two elements of one tag have nothing to do with each other; and below that, two of different tags. */
const ALIKE = { sameTag: 0.2, otherTag: 0.6 };
/** An element that needs more edits than this, and is hardly like what it was, is one change. */
const REDESIGN = { edits: 3, likeness: 0.6 };

const words = new WeakMap<Node, string[]>();

function wordsOf(nodes: Node[]): string[] {
  return nodes.flatMap((node) => {
    if (!words.has(node))
      words.set(
        node,
        node.tag === undefined
          ? [oneLine(node.lines)]
          : [`<${node.tag}`, ...attributesOf(node), ...wordsOf(node.children)],
      );
    return words.get(node)!;
  });
}

const likeness = (a: Node[], b: Node[]): number => likenessOf(wordsOf(a), wordsOf(b));
const isSame = (a: Node, b: Node): boolean => oneLine(a.lines) === oneLine(b.lines);
const isLeaf = ({ children }: Node): boolean => children.every(({ tag }) => tag === undefined);

function scoreOf(a: Node, b: Node): number {
  if (a.tag === undefined || b.tag === undefined) return Number(isSame(a, b));
  const own = likeness([a], [b]);
  if (a.tag === b.tag) return own >= ALIKE.sameTag || (isLeaf(a) && isLeaf(b)) ? own : 0;
  return Math.max(own, likeness(a.children, b.children)) >= ALIKE.otherTag ? own : 0;
}

/** The lines of nodes, without the indentation that their place gives them. */
const flush = (nodes: Node[], margin: number): string[] =>
  nodes.flatMap(({ lines }) => lines.map((line) => shifted(line, margin)));

/** The later lines of a text or a value have no indentation of the printer's, and get none. */
const RAW = '\0';
const shifted = (line: string, margin: number): string =>
  depthOf(line) >= margin ? line.slice(margin) : RAW + line;
const indented = (line: string): string => (line.startsWith(RAW) ? line : `  ${line}`);
const marginBelow = (node: Node | undefined): number => (node ? depthOf(node.lines[0]!) + 2 : 0);

function printElement(tag: string, attributes: string[], content: string[]): string[] {
  const end = content.length > 0 ? '>' : '/>';
  return [
    ...(attributes.length > 0
      ? [`<${tag}`, ...attributes.map(indented), end]
      : [`<${tag}${end.replace('/', ' /')}`]),
    ...(content.length > 0 ? [...content.map(indented), `</${tag}>`] : []),
  ];
}

const attributeLines = (node: Node, name?: string): string[] =>
  (name === undefined
    ? [...node.attributes.values()].flat()
    : (node.attributes.get(name) ?? [])
  ).map((line) => shifted(line, marginBelow(node)));

/** Where a list of nodes stands: its parent before, and after. */
type Place = [before: Node | undefined, after: Node | undefined];

function placeOf(node: Node | undefined): { element: string; kind: string } {
  return {
    element: labelOf(node),
    kind: [node?.tag, oneLine(node?.attributes.get('class') ?? [])].join(),
  };
}

/** The form of some markup, without the texts and values that differ from case to case. */
const formOf = (nodes: Node[]): string[] => [
  ...new Set(
    nodes.flatMap(({ tag, attributes }) =>
      tag === undefined
        ? []
        : [
            tag,
            ...[...attributes].map(([name, lines]) => (name === 'class' ? oneLine(lines) : name)),
          ],
    ),
  ),
];

function markupEdit(parent: Node | undefined, forms: Node[][], [removed, added]: string[][]): Edit {
  const { element, kind } = placeOf(parent);
  const signature = JSON.stringify(forms.map(formOf));
  return {
    element,
    what: 'markup',
    removed: removed!,
    added: added!,
    signature,
    slot: `markup,${kind}`,
  };
}

function exchange(before: Node[], after: Node[], [was, is]: Place): Comparison {
  const textOf = (nodes: Node[]): string => oneLine(nodes.flatMap(({ lines }) => lines));
  const edit = [...before, ...after].every(({ tag }) => tag === undefined)
    ? valueEdit('text', [before, after].map(textOf), placeOf(is))
    : markupEdit(is, [before, after].map(nodesIn), [outline(before), outline(after)]);
  return replaced(edit, flush(before, marginBelow(was)), flush(after, marginBelow(is)));
}

export const valueIn = (attribute: string): string => attribute.replace(/^[^=]*=["{]?|["}]$/g, '');

function compareElements(a: Node, b: Node, place: Place): Comparison {
  if (isSame(a, b)) return unchanged(flush([a], marginBelow(place[0])));
  const names = [...new Set([...a.attributes.keys(), ...b.attributes.keys()])].sort();
  const attributes = joined(
    names.map((name) => {
      const values = [a, b].map((node) =>
        node.attributes.has(name) ? valueIn(oneLine(node.attributes.get(name)!)) : undefined,
      );
      if (values[0] === values[1]) return unchanged(attributeLines(a, name));
      const edit = valueEdit(name, values, placeOf(b));
      return replaced(edit, attributeLines(a, name), attributeLines(b, name));
    }),
  );
  const retagged = a.tag === b.tag ? [] : [valueEdit('tag', [a.tag, b.tag], placeOf(b))];
  const content = compareLists(a.children, b.children, [a, b]);
  const edits = [...retagged, ...attributes.edits, ...content.edits];
  if (edits.length > REDESIGN.edits && a.tag !== 'DocumentFragment' && isRedesign(a, b, edits))
    return exchange([a], [b], place);
  return {
    edits,
    print: (accepted) =>
      printElement(
        accepted.has(retagged[0]!) ? b.tag! : a.tag!,
        attributes.print(accepted),
        content.print(accepted),
      ),
  };
}

const isRedesign = (a: Node, b: Node, edits: Edit[]): boolean =>
  likeness([a], [b]) < REDESIGN.likeness &&
  edits.some(({ what }) => what === 'markup') &&
  new Set(edits.map(({ signature }) => signature)).size > REDESIGN.edits;

/** A parent that came or went around what stayed. */
function compareWrapped(before: Node[], after: Node[], place: Place): Comparison | undefined {
  const [inBefore, inAfter] = [before, after].map((own) =>
    own.length === 1 ? own[0]!.children : [],
  );
  const [gone, come] = [likeness(inBefore!, after), likeness(before, inAfter!)];
  const asPair = Math.max(likeness(before, after), likeness(inBefore!, inAfter!), ALIKE.otherTag);
  if (Math.max(gone, come) <= asPair) return undefined;
  const isNew = come >= gone;
  const wrapper = (isNew ? after : before)[0]!;
  const content = isNew
    ? compareLists(before, wrapper.children, [place[0], wrapper])
    : compareLists(wrapper.children, after, [wrapper, place[1]]);
  const told = [
    `${startOf(wrapper)}> around ${labelOf((isNew ? before : after).find(({ tag }) => tag)).replace('the output', 'its text')}`,
  ];
  const edit = markupEdit(
    place[1],
    isNew ? [[], [wrapper]] : [[wrapper], []],
    isNew ? [[], told] : [told, []],
  );
  return {
    edits: [edit, ...content.edits],
    print: (accepted) =>
      accepted.has(edit) === isNew
        ? printElement(wrapper.tag!, attributeLines(wrapper), content.print(accepted))
        : content.print(accepted),
  };
}

function compareLists(before: Node[], after: Node[], place: Place): Comparison {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && isSame(before[start]!, after[start]!)) start++;
  while (start + end < most && isSame(before.at(-1 - end)!, after.at(-1 - end)!)) end++;
  const [left, right] = [before, after].map((own) => own.slice(start, own.length - end)) as [
    Node[],
    Node[],
  ];
  const isRoot = [left, right].every(
    (own) => own.length === 1 && own[0]!.tag === 'DocumentFragment',
  );
  const wrapped = isRoot ? undefined : compareWrapped(left, right, place);
  const middle = wrapped
    ? [wrapped]
    : align(left, right, isRoot ? () => 1 : scoreOf).map((run) =>
        run.isPair && isRoot
          ? compareElements(run.before[0]!, run.after[0]!, place)
          : (compareWrapped(run.before, run.after, place) ??
            (run.isPair
              ? compareElements(run.before[0]!, run.after[0]!, place)
              : exchange(run.before, run.after, place))),
      );
  const kept = (nodes: Node[]): Comparison => unchanged(flush(nodes, marginBelow(place[0])));
  return joined([kept(before.slice(0, start)), ...middle, kept(before.slice(before.length - end))]);
}

/** Compares element with element, so that each edit is of whole tags. */
export function compareTrees(before: Node[], after: Node[]): Comparison {
  const { edits, print } = compareLists(before, after, [undefined, undefined]);
  return { edits, print: (accepted) => print(accepted).map((line) => line.replace(RAW, '')) };
}
