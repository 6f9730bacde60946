import { outlineOf } from '../../runtime/changes/outline.ts';
import type { Snapshot } from '../../runtime/render/mounted-tree.ts';
import { printInteraction } from '../../runtime/steps/script.ts';
import type { RenderRequest } from '../messages.ts';
import { roleOf } from './locator-of.ts';

const ROLES: Record<string, string> = {
  ol: 'list',
  table: 'table',
  form: 'form',
  main: 'main',
  progress: 'progressbar',
  option: 'option',
  aside: 'complementary',
  header: 'banner',
  footer: 'contentinfo',
  hr: 'separator',
  summary: 'button',
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, 'heading'])),
};
const STATES = [
  'disabled',
  'checked',
  'selected',
  'required',
  'href',
  'value',
  'aria-expanded',
  'aria-checked',
  'aria-selected',
  'aria-pressed',
  'aria-invalid',
];
const UNSEEN =
  'style, script, svg:not([aria-label]), [aria-hidden="true"], [hidden], input[type="hidden"]';
const INLINE = /^(span|b|i|em|strong|small|code|time|sub|sup)$/;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function headOf(element: HTMLElement, role: string, text: string): string {
  const name =
    ['aria-label', 'alt', 'placeholder', 'title']
      .map((each) => element.getAttribute(each))
      .find(Boolean) ?? text;
  const states = STATES.flatMap((state) => {
    const value = element.getAttribute(state);
    if (value === null || value === 'false' || (state === 'value' && value === '')) return [];
    return `[${state.replace('aria-', '')}${/^(true)?$/.test(value) ? '' : `=${value}`}]`;
  });
  return [role, ...(name ? [JSON.stringify(name)] : []), ...states].join(' ');
}

/** What a person would perceive: roles, names and texts, without the elements that only lay them out. */
function roleLines(parent: Node): string[] {
  const lines: string[] = [];
  let text = '';
  const endText = (): void => {
    if (oneLine(text)) lines.push(JSON.stringify(oneLine(text)));
    text = '';
  };
  for (const node of Array.from(parent.childNodes)) {
    if (node.nodeType === node.TEXT_NODE) text += node.nodeValue;
    const element = node as HTMLElement;
    if (!('localName' in node) || element.matches(UNSEEN)) continue;
    const role =
      roleOf(element) ??
      ROLES[element.localName] ??
      (element.localName === 'input' ? 'input' : undefined);
    if (!role && INLINE.test(element.localName) && element.childElementCount === 0) {
      text += ` ${element.textContent} `;
      continue;
    }
    endText();
    const inner = roleLines(element);
    if (!role || /^(presentation|none)$/.test(role)) lines.push(...inner);
    else if (inner.length === 1 && inner[0]!.startsWith('"') && !element.hasAttribute('aria-label'))
      lines.push(headOf(element, role, JSON.parse(inner[0]!) as string));
    else lines.push(headOf(element, role, ''), ...inner.map((line) => `  ${line}`));
  }
  endText();
  return lines;
}

export function linesOfOutput(
  { prints, isInteraction }: RenderRequest,
  snapshots: Snapshot[],
): string[] {
  if (isInteraction) return printInteraction(snapshots).trim().split('\n');
  const output = snapshots.at(-1)!.copy.value;
  const isDom = typeof output === 'object' && output !== null && 'nodeType' in output;
  return prints === 'roles' && isDom ? roleLines(output) : outlineOf(output);
}
