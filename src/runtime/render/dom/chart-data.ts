import { isPlain } from '../../../model/support/objects.ts';
import { brief } from '../../steps/journal.ts';
import { ancestryOf } from '../ancestry.ts';
import type { Patches } from '../patches.ts';

/** A series lies several levels down in a chart's options. */
const EXTRA_DEPTH = 4;
/** A package may put its canvas inside elements of its own. */
const MAX_HOSTS = 2;

const isData = ([name, value]: [string, unknown]): boolean =>
  !/^(children|style|ref|\w+Ref)$/.test(name) &&
  typeof value === 'object' &&
  value !== null &&
  (Array.isArray(value) || (isPlain(value) && !('$$typeof' in value) && !('current' in value)));

/** The plain props of the nearest component around a canvas that has data, inside `subject`. */
function dataOf(canvas: Element, subject: unknown): [string, unknown][] {
  let hosts = 0;
  let drawn: Element | null = canvas;
  while (drawn && ancestryOf(drawn).next().done) drawn = drawn.parentElement;
  for (const { type, props, isHost } of drawn ? ancestryOf(drawn) : []) {
    if (type === subject || (isHost && ++hosts > MAX_HOSTS)) break;
    const entries = Object.entries(props).filter(([name]) => name !== 'value');
    if (!isHost && entries.some(isData))
      return entries.filter(
        (entry) => isData(entry) || /^(string|number|boolean)$/.test(typeof entry[1]),
      );
  }
  return [];
}

/** Markup does not show what a canvas holds, so until `patches` end each has its data as text. Tells whether any has. */
export function writeChartData(patches: Patches, subject: unknown): boolean {
  const written = Array.from(document.body.querySelectorAll('canvas')).flatMap((canvas) =>
    dataOf(canvas, subject)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, value]) =>
        canvas.appendChild(document.createTextNode(`${name}: ${brief(value, -EXTRA_DEPTH)}\n`)),
      ),
  );
  patches.onRestore(() => written.forEach((text) => text.remove()));
  return written.length > 0;
}
