import { HUGE_OUTPUT } from '../../model/pinned.ts';
import { outlineOf } from '../../runtime/changes/outline.ts';
import type { TestNode, TestTree } from '../../runtime/render/renderer.ts';
import { NOTHING_HAPPENS } from '../../runtime/steps/script.ts';
import { digest } from '../../store/digest.ts';
import type { Outcome } from '../messages.ts';

const TEXT_NODE = 3;

/** Takes down one trait. */
type Note = (trait: string) => void;

function noteDom(parent: ParentNode, note: Note): void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === TEXT_NODE) note(`text ${node.nodeValue}`);
    if (!('localName' in node)) continue;
    const element = node as Element;
    note(`<${element.localName}>`);
    for (const name of element.getAttributeNames()) {
      const value = element.getAttribute(name)!;
      const parts = name === 'class' ? value.split(' ') : name === 'style' ? value.split('; ') : [];
      for (const part of parts.length > 0 ? parts : [value])
        note(`<${element.localName}> ${name}=${part}`);
    }
    noteDom(element, note);
    note('end');
  }
}

const isTestNode = (value: object): value is TestNode => '$$typeof' in value;

function noteTree(value: unknown, at: string, note: Note): void {
  if (Array.isArray(value)) for (const item of value) noteTree(item, at, note);
  else if (typeof value === 'function') note(`${at}function`);
  else if (typeof value !== 'object') {
    if (value !== undefined) note(`${at}${String(value as string)}`);
  } else if (value === null) return;
  else if (isTestNode(value)) {
    note(`<${value.type}>`);
    for (const [name, prop] of Object.entries(value.props))
      noteTree(prop, `<${value.type}> ${name}=`, note);
    noteTree(value.children, 'text ', note);
    note('end');
  } else for (const [name, part] of Object.entries(value)) noteTree(part, `${at}${name}:`, note);
}

/** A render's clock is pinned to an earlier year, so this one came from a module as it loaded. */
function datedPart(text: string): Pick<Outcome, 'isDated'> {
  const [year, epoch] = [new Date().getFullYear(), String(Date.now()).slice(0, 3)];
  const alone = (wanted: number): string => `(?<![\\w.,-])${wanted}(?![\\w.,])`;
  // A list of years to choose from holds this one whatever the clock says.
  const isAmongYears = [year - 1, year + 1].every((other) => new RegExp(alone(other)).test(text));
  const signs = [
    `${year}-\\d\\d-`,
    `\\b${epoch}\\d{10}\\b`,
    ...(isAmongYears ? [] : [alone(year)]),
  ];
  return new RegExp(signs.join('|')).test(text) ? { isDated: true } : {};
}

/** The engine's words for a fault in code. No message for users reads like them. */
const ENGINE_ERROR =
  /Cannot (read|set) properties of (undefined|null).*|Cannot destructure property '.*|\S+ is not (a function|iterable)\b/;

/** A component may catch an error and show it. No snapshot should hold that as its right output. */
export function refuseShownError(text: string): void {
  const [error] = ENGINE_ERROR.exec(text) ?? [];
  if (error) throw new Error(`it shows an error that it caught: ${error}`);
}

/** What a value of the wrong kind is drawn as. */
const FLAW = /\b(NaN|undefined|Invalid [Dd]ate)\b|\[object Object\]/g;

/** Boils a render's output down to what the search compares. */
export function describeOutput(
  output: DocumentFragment | TestTree,
): Pick<Outcome, 'digest' | 'traits' | 'isBlank' | 'isHuge' | 'isDated' | 'flaws'> {
  const notes: string[] = [];
  const note: Note = (trait) => void notes.push(trait);
  if (typeof output === 'object' && output !== null && 'nodeType' in output) noteDom(output, note);
  else noteTree(output, 'text ', note);
  const traits = [...new Set(notes)].filter((trait) => trait !== 'end');
  refuseShownError(traits.join('\n'));
  return {
    digest: digest(notes.join('\n')),
    traits,
    // A class that is left out is often joined in all the same, and does no harm.
    flaws:
      traits
        .filter((trait) => !/^<\S+> class=/.test(trait))
        .join('\n')
        .match(FLAW) ?? undefined,
    ...datedPart(traits.join('\n')),
    ...(notes.length > HUGE_OUTPUT && outlineOf(output).length > HUGE_OUTPUT && { isHuge: true }),
    isBlank: traits.every((trait) => trait === '<div>' || trait.trim() === 'text'),
  };
}

export const describeInteraction = (
  text: string,
): Pick<Outcome, 'digest' | 'isIdle' | 'isDated'> => ({
  ...datedPart(text),
  digest: digest(text),
  isIdle: text === NOTHING_HAPPENS,
});
